package org.relnavbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** All kinds of outage together. They depend on the time and the seed, never on traffic. Time must not go back. */
final class OutageCalendar {
    static final Setting<Boolean> CUT = new Setting<>("cut", false);

    private static final int MAX_LISTED = 1_000_000;

    private final ScheduledOutages scheduled = new ScheduledOutages();
    private final RandomOutages random;

    OutageCalendar(long seed) {
        random = new RandomOutages(seed);
    }

    /** The outage that covers the time or else comes next, were the phase to last. */
    Span firstEndingAfter(long nanos, Timeline.Phase phase) {
        Settings settings = phase.settings();
        if (settings.get(CUT)) {
            return Span.ALWAYS;
        }
        return scheduled
                .firstEndingAfter(nanos, settings)
                .orEarlier(settings.get(PeriodicOutages.SETTING).firstEndingAfter(nanos))
                .orEarlier(random.firstEndingAfter(nanos, phase));
    }

    static List<Outage> list(Timeline timeline, long seed, long untilNanos) {
        OutageCalendar calendar = new OutageCalendar(seed);
        List<Outage> outages = new ArrayList<>();
        int found = 0;
        long joinedStartNanos = 0;
        long joinedEndNanos = -1;
        long nanos = 0;
        while (nanos < untilNanos) {
            long limitNanos = Math.min(untilNanos, timeline.nextChangeNanos(nanos));
            Span span = calendar.firstEndingAfter(nanos, timeline.at(nanos));
            long startNanos = Math.max(nanos, span.startNanos());
            nanos = Math.min(limitNanos, span.endNanos());
            if (startNanos < nanos) {
                if (++found > MAX_LISTED) {
                    throw new IllegalArgumentException("the link has more than " + MAX_LISTED + " outages in "
                            + Times.describe(Duration.ofNanos(untilNanos)) + ", which is too many to list");
                }
                if (startNanos == joinedEndNanos) {
                    outages.remove(outages.size() - 1);
                } else {
                    joinedStartNanos = startNanos;
                }
                joinedEndNanos = nanos;
                outages.add(new Outage(Duration.ofNanos(joinedStartNanos), Duration.ofNanos(nanos - joinedStartNanos)));
            }
        }
        return List.copyOf(outages);
    }
}
