package org.relnavbench.app.dashboard.model;

/** The stretch of time that all plots show, and their shared cursor. Times are seconds since the run's start. */
public final class TimeWindow {
    private static final double SHORTEST_WHOLE = 60;
    private static final double NARROWEST = 20;
    private static final int NONE = -1;

    private int lastRow;
    private double span = Double.POSITIVE_INFINITY;
    /** Infinite while it follows the newest second. */
    private double end = Double.POSITIVE_INFINITY;

    private int pinned = NONE;
    private int hovered = NONE;

    public void extendTo(int row) {
        lastRow = row;
    }

    private double whole() {
        return Math.max(SHORTEST_WHOLE, lastRow);
    }

    public double span() {
        return Math.min(span, whole());
    }

    public double to() {
        return Math.max(span(), Math.min(end, lastRow));
    }

    public double from() {
        return to() - span();
    }

    public boolean isZoomed() {
        return Double.isFinite(span);
    }

    /** Above 1 zooms in. The time {@code about} stays where it is. */
    public void zoom(double factor, double about) {
        double share = (about - from()) / span();
        double next = Math.max(NARROWEST, span() / factor);
        span = next >= whole() ? Double.POSITIVE_INFINITY : next;
        endAt(about + (1 - share) * next);
    }

    public void pan(double seconds) {
        endAt(to() + seconds);
    }

    private void endAt(double time) {
        end = !isZoomed() || time >= lastRow ? Double.POSITIVE_INFINITY : Math.max(span, time);
    }

    /** Back to the whole run and its newest second. */
    public void reset() {
        span = Double.POSITIVE_INFINITY;
        end = Double.POSITIVE_INFINITY;
        pinned = NONE;
        hovered = NONE;
    }

    /** Leaves the cursor at a time, and brings that into view. */
    public void pin(double time) {
        pinned = rowAt(time);
        hovered = NONE;
        if (pinned < from() || pinned > to()) {
            endAt(pinned + span() / 2);
        }
    }

    public void hover(double time) {
        hovered = rowAt(time);
    }

    public void leave() {
        hovered = NONE;
    }

    private int rowAt(double time) {
        return (int) Math.max(0, Math.min(lastRow, Math.round(time)));
    }

    public boolean hasCursor() {
        return hovered != NONE || pinned != NONE;
    }

    /** The second under the mouse, or else the pinned one, or else the newest. */
    public int cursor() {
        return hovered != NONE ? hovered : pinned != NONE ? pinned : lastRow;
    }
}
