package org.relnavbench.app.dashboard.model;

import java.util.List;
import java.util.stream.LongStream;

/** A plot's axis of values, with round ends. */
public record Scale(double low, double high, boolean logarithmic) {
    private static final int MOST_DECADES = 7;
    private static final double SLACK = 1e-9;

    public static Scale linear(double low, double high, int steps) {
        if (!(high > low)) {
            return Double.isFinite(low)
                    ? new Scale(Math.floor(low), Math.floor(low) + 1, false)
                    : new Scale(0, 1, false);
        }
        double step = roundStep((high - low) / steps);
        return new Scale(step * Math.floor(low / step), step * Math.ceil(high / step), false);
    }

    /** Whole decades. It always holds the highest value, and drops what lies more than seven decades below. */
    public static Scale logarithmic(double lowest, double highest) {
        if (!(highest > 0)) {
            return new Scale(0.01, 10, true);
        }
        double top = Math.ceil(Math.log10(highest));
        double bottom = Math.max(top - MOST_DECADES, Math.min(top - 1, Math.floor(Math.log10(lowest))));
        return new Scale(Math.pow(10, bottom), Math.pow(10, top), true);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double lead = least / power - SLACK;
        return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }

    /** From 0 at the low end to 1 at the high end, and held within them. */
    public double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(low, value) / low) / Math.log(high / low)
                : (value - low) / (high - low);
        return Math.max(0, Math.min(1, share));
    }

    /** Round values, with at most so many steps between them. */
    public List<Double> ticks(int steps) {
        double from = logarithmic ? Math.log10(low) : low;
        double to = logarithmic ? Math.log10(high) : high;
        double step = logarithmic ? Math.ceil((to - from) / steps - SLACK) : roundStep((to - from) / steps);
        return LongStream.rangeClosed((long) Math.ceil(from / step - SLACK), (long) Math.floor(to / step + SLACK))
                .mapToObj(index -> logarithmic ? Math.pow(10, index * step) : index * step)
                .toList();
    }
}
