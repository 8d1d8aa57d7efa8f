package org.relnavbench.app.scoring;

/**
 * A limit on one metric of the judged estimator.
 *
 * @param limit in the metric's base unit; a value equal to it meets it
 */
public record Requirement(String id, Metric metric, Sampling sampling, Axis axis, Bound bound, double limit) {
    /** Which side of the limit the value must be on. */
    public enum Bound {
        MIN,
        MAX;

        public String label() {
            return this == MIN ? "min" : "max";
        }
    }

    /** Positive on the good side of the limit, and NaN for a NaN value. */
    public double margin(double value) {
        return bound == Bound.MAX ? limit - value : value - limit;
    }
}
