package org.relnavbench.app.report.page;

import java.util.BitSet;

/** Stretches of a run's time, such as its outages. However short one is, it stays wide enough to see. */
public final class Strip {
    private static final int COLUMNS = 600;

    private final double endSeconds;
    private final BitSet columns = new BitSet();

    public Strip(double endSeconds) {
        this.endSeconds = Math.max(1, endSeconds);
    }

    public Strip add(double fromSeconds, double toSeconds) {
        if (fromSeconds <= endSeconds && toSeconds >= 0) {
            int first = Math.max(0, Math.min(COLUMNS - 1, (int) (fromSeconds / endSeconds * COLUMNS)));
            columns.set(first, Math.max(first + 1, (int) Math.min(COLUMNS, toSeconds / endSeconds * COLUMNS)));
        }
        return this;
    }

    public void addSecond(int second) {
        add(second, second + 1);
    }

    public boolean isEmpty() {
        return columns.isEmpty();
    }

    SvgPath path(double width, double top, double bottom) {
        SvgPath path = new SvgPath();
        int first = columns.nextSetBit(0);
        while (first >= 0) {
            int end = columns.nextClearBit(first);
            path.rectangle(width * first / COLUMNS, top, width * end / COLUMNS, bottom);
            first = columns.nextSetBit(end);
        }
        return path;
    }
}
