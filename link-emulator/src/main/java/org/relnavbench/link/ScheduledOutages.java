package org.relnavbench.link;

import java.util.Comparator;
import java.util.List;

/** Outages at stated times. */
final class ScheduledOutages {
    static final Setting<List<Outage>> LIST = new Setting<>("outages", List.of());

    private Settings loaded = Settings.STANDARD;
    private List<Span> byStart = List.of();
    private int next;

    @SuppressWarnings("ReferenceEquality") // Comparing the contents would cost more than it saves.
    Span firstEndingAfter(long nanos, Settings settings) {
        if (settings != loaded) {
            loaded = settings;
            next = 0;
            byStart = settings.get(LIST).stream()
                    .filter(outage -> !outage.duration().isZero())
                    .sorted(Comparator.comparing(Outage::start))
                    .map(outage -> new Span(
                            outage.start().toNanos(),
                            outage.start().plus(outage.duration()).toNanos()))
                    .toList();
        }
        while (next < byStart.size() && byStart.get(next).endNanos() <= nanos) {
            next++;
        }
        return next < byStart.size() ? byStart.get(next) : Span.NEVER;
    }
}
