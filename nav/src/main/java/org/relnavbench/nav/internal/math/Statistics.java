package org.relnavbench.nav.internal.math;

import java.util.Arrays;

/** Small helpers for robust estimates. */
public final class Statistics {
    private Statistics() {}

    /** A middle value, the upper one of an even count; 0 if there are none. */
    public static double median(double[] values) {
        if (values.length == 0) {
            return 0;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    public static double square(double value) {
        return value * value;
    }
}
