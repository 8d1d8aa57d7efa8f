package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;

/** One observable in Compact RINEX: {@code order&value} starts an arc, and differences up to that order follow. */
final class NumberDifference {
    private static final int MAX_ORDER = 9;
    private static final int MAX_DIGITS = 17;

    /** The value, then its first, second and higher differences, in thousandths. */
    private final long[] differences = new long[MAX_ORDER + 1];

    private int arcOrder = -1;
    private int order;

    /** Takes the field between the two columns. An empty one ends the arc and gives NaN. */
    double next(Lines lines, int from, int to) throws IOException {
        if (from >= to) {
            arcOrder = -1;
            return Double.NaN;
        }
        if (to - from > 2 && lines.at(from + 1) == '&') {
            arcOrder = (int) parse(lines, from, from + 1);
            order = 0;
            differences[0] = parse(lines, from + 2, to);
        } else if (arcOrder < 0) {
            throw lines.error("the Hatanaka difference at column " + (from + 1) + " has no starting value");
        } else {
            order = Math.min(order + 1, arcOrder);
            differences[order] = parse(lines, from, to);
            for (int i = order; i > 0; i--) {
                differences[i - 1] += differences[i];
            }
        }
        return differences[0] / 1000.0;
    }

    private static long parse(Lines lines, int from, int to) throws IOException {
        boolean negative = lines.at(from) == '-';
        int first = negative ? from + 1 : from;
        boolean valid = first < to && to - first <= MAX_DIGITS;
        long value = 0;
        for (int at = first; at < to; at++) {
            int digit = lines.at(at) - '0';
            valid &= digit >= 0 && digit <= 9;
            value = 10 * value + digit;
        }
        if (!valid) {
            throw lines.error("the Hatanaka field at column " + (from + 1) + " is not a whole number");
        }
        return negative ? -value : value;
    }
}
