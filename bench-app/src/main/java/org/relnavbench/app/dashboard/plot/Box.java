package org.relnavbench.app.dashboard.plot;

/** The part of a picture that data are drawn in, in pixels. */
record Box(double left, double top, double right, double bottom) {
    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double x(double share) {
        return left + share * width();
    }

    double y(double share) {
        return bottom - share * height();
    }
}
