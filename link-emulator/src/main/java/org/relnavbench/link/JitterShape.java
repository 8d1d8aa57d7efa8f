package org.relnavbench.link;

/** How delays spread about the latency. Each shape has a mean of zero. Later releases may add shapes. */
public enum JitterShape {
    /** Evenly, up to the jitter either way. */
    UNIFORM,
    /** The jitter is the standard deviation. */
    NORMAL,
    /** A long tail of late messages: shape 3, and the jitter is the standard deviation. None is 0.58 jitters early. */
    PARETO,
    /** A quarter of the normal plus three quarters of the Pareto deviation at the same quantile, as netem mixes them. */
    PARETO_NORMAL
}
