package org.relnavbench.receiver.lnav.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;

/**
 * Collects subframes, in any order, and hands over each new data set once. The broadcast week has only ten bits, so
 * data sets wait until the stream's measurements have given the full week.
 */
public final class EphemerisAssembler {
    /** More than two days of the whole constellation. */
    private static final int MAX_WAITING = 1024;

    private final Subframe[][] latest = new Subframe[GpsSignal.MAX_PRN + 1][3];
    private final DataSet[] reported = new DataSet[GpsSignal.MAX_PRN + 1];
    private final Deque<DataSet> waiting = new ArrayDeque<>();
    private final @Nullable GpsTime weekReference;
    private @Nullable GpsTime streamTime;

    /** The reference dates the data sets of a stream that has no measurements. */
    public EphemerisAssembler(@Nullable GpsTime weekReference) {
        this.weekReference = weekReference;
    }

    /** False for null, which stands for a damaged subframe. */
    public boolean accept(int prn, @Nullable Subframe subframe, Consumer<ReceiverData> out) {
        if (subframe != null && subframe.id() <= 3) {
            add(prn, subframe, out);
        }
        return subframe != null;
    }

    private void add(int prn, Subframe subframe, Consumer<ReceiverData> out) {
        Subframe[] parts = latest[prn];
        parts[subframe.id() - 1] = subframe;
        if (parts[0] == null || parts[1] == null || parts[2] == null) {
            return;
        }
        DataSet set = new DataSet(prn, parts[0], parts[1], parts[2]);
        if (!set.isConsistent() || (reported[prn] != null && set.hasSameContent(reported[prn]))) {
            return;
        }
        reported[prn] = set;
        waiting.add(set);
        if (streamTime != null) {
            release(streamTime, out);
        } else if (waiting.size() > MAX_WAITING) {
            finish(out);
        }
    }

    /** Takes the time of the stream's latest measurements. */
    public void timeIs(GpsTime time, Consumer<ReceiverData> out) {
        streamTime = time;
        release(time, out);
    }

    /** Stops waiting for measurements. With no reference either, the data sets cannot be dated and are dropped. */
    public void finish(Consumer<ReceiverData> out) {
        if (weekReference != null) {
            release(weekReference, out);
        }
        while (!waiting.isEmpty()) {
            reported[waiting.remove().prn()] = null;
        }
    }

    private void release(GpsTime reference, Consumer<ReceiverData> out) {
        while (!waiting.isEmpty()) {
            out.accept(waiting.remove().toEphemeris(reference));
        }
    }
}
