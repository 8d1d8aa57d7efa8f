package org.relnavbench.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The settings of a link through time: at least one phase, in order of their starts. Immutable. */
record Timeline(List<Phase> phases) {
    /** @param randomOutagesSinceNanos when the random outages got their means; other changes do not disturb them */
    record Phase(long startNanos, Settings settings, long randomOutagesSinceNanos) {}

    static final int MAX_CHANGES = 100_000;

    static Timeline of(Settings first, Map<Long, Settings> changes) {
        List<Phase> phases = new ArrayList<>();
        if (!changes.containsKey(0L)) {
            append(phases, 0, first);
        }
        new TreeMap<>(changes).forEach((startNanos, settings) -> append(phases, startNanos, settings));
        return new Timeline(List.copyOf(phases));
    }

    /** The first phase also holds before its start. */
    Phase at(long nanos) {
        return phases.get(indexAt(nanos));
    }

    /** The first change after the time, or the greatest long. */
    long nextChangeNanos(long nanos) {
        int next = indexAt(nanos) + 1;
        return next < phases.size() ? phases.get(next).startNanos() : Long.MAX_VALUE;
    }

    /** This before the time, and the other from then on. */
    Timeline followedBy(long nanos, Timeline other) {
        if (nanos <= 0) {
            return other;
        }
        List<Phase> joined = new ArrayList<>(phases.subList(0, indexAt(nanos - 1) + 1));
        for (Phase phase : other.phases.subList(other.indexAt(nanos), other.phases.size())) {
            append(joined, Math.max(nanos, phase.startNanos()), phase.settings());
        }
        return new Timeline(List.copyOf(joined));
    }

    /** Forgets the phases that ended before the time, so that live changes do not pile up. */
    Timeline since(long nanos) {
        return new Timeline(List.copyOf(phases.subList(indexAt(nanos - 1), phases.size())));
    }

    private static void append(List<Phase> phases, long startNanos, Settings settings) {
        long sinceNanos = startNanos;
        if (!phases.isEmpty()) {
            Phase last = phases.get(phases.size() - 1);
            if (last.settings().get(RandomOutages.SETTING).equals(settings.get(RandomOutages.SETTING))) {
                sinceNanos = last.randomOutagesSinceNanos();
            }
        }
        phases.add(new Phase(startNanos, settings, sinceNanos));
    }

    private int indexAt(long nanos) {
        int low = 0;
        int high = phases.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (phases.get(middle).startNanos() <= nanos) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
