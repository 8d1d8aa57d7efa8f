package org.relnavbench.receiver.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;

/** Notices lost epochs, for protocols that have a slip flag but no lock time: a lost epoch may have held the flag. */
public final class EpochRhythm {
    /** The shortest of these is taken as the receiver's rate, which so recovers from being changed. */
    private final double[] recentIntervals = new double[8];

    private int nextInterval;
    private @Nullable GpsTime lastTimeTag;

    public EpochRhythm() {
        Arrays.fill(recentIntervals, Double.POSITIVE_INFINITY);
    }

    /** Takes the next time tag and says whether no epoch is missing before it. */
    public boolean followsDirectly(GpsTime timeTag) {
        double interval = lastTimeTag == null ? -1 : timeTag.secondsSince(lastTimeTag);
        lastTimeTag = timeTag;
        if (interval <= 0) {
            return interval == 0;
        }
        recentIntervals[nextInterval] = interval;
        nextInterval = (nextInterval + 1) % recentIntervals.length;
        for (double recent : recentIntervals) {
            if (interval > 1.5 * recent) {
                return false;
            }
        }
        return true;
    }
}
