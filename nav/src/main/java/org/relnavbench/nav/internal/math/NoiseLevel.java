package org.relnavbench.nav.internal.math;

/**
 * Learns how much noisier or quieter a measurement is than its nominal variance, from residuals. Receivers differ by
 * far more than an honest sigma can ignore.
 */
public final class NoiseLevel {
    private static final double PRIOR_DEGREES_OF_FREEDOM = 10;
    private static final double MEMORY_DEGREES_OF_FREEDOM = 1000;

    /** Caps what one sample adds, so that an outlier cannot raise the level enough to hide the next one. */
    private static final double LARGEST_SURPRISE = 12;

    private static final double SMALLEST_FACTOR = 0.01;

    private double factor = 1;
    private double degreesOfFreedom = PRIOR_DEGREES_OF_FREEDOM;

    /** What to multiply the nominal variance by. */
    public double varianceFactor() {
        return factor;
    }

    /** Adds a sum of squared residuals, each divided by its nominal variance. */
    public void learn(double chiSquare, double redundancy) {
        if (redundancy <= 0) {
            return;
        }
        double sample = Math.min(chiSquare / redundancy, LARGEST_SURPRISE * factor);
        degreesOfFreedom = Math.min(degreesOfFreedom + redundancy, MEMORY_DEGREES_OF_FREEDOM);
        factor = Math.max(SMALLEST_FACTOR, factor + (sample - factor) * redundancy / degreesOfFreedom);
    }
}
