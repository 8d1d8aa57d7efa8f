package org.relnavbench.app.feed;

import org.relnavbench.nav.gps.GpsTime;

/** The bench's clock in real time: {@code start} falls at {@code originNanoTime} of {@link System#nanoTime}. */
record WallClock(GpsTime start, long originNanoTime) {
    GpsTime now() {
        return new GpsTime(start.nanos() + (System.nanoTime() - originNanoTime));
    }

    long nanosUntil(GpsTime time) {
        return time.nanos() - now().nanos();
    }
}
