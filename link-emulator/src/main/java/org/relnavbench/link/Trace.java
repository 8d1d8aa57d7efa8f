package org.relnavbench.link;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Replays recorded losses and delays, one entry for each departure, and starts again at the end. */
final class Trace implements Fault {
    private static final int MAX_ENTRIES = 1_000_000;

    record Entries(List<Optional<Duration>> delays) {
        Entries {
            Checks.count("a trace", delays.size(), MAX_ENTRIES, "entries");
            delays = List.copyOf(delays);
            for (int i = 0; i < delays.size(); i++) {
                Times.requireNotNegative(
                        "the delay of trace entry " + (i + 1), delays.get(i).orElse(Duration.ZERO));
            }
        }

        @Override
        public String toString() {
            return "of " + delays.size() + " entries";
        }
    }

    static final Setting<Entries> SETTING = new Setting<>("trace", new Entries(List.of()));

    private List<Optional<Duration>> playing = List.of();
    private int next;

    @Override
    public void apply(Message message, Settings settings) {
        List<Optional<Duration>> delays = settings.get(SETTING).delays();
        // Objects.equals returns at once for the same list, so the entries are compared only after a change.
        if (!Objects.equals(delays, playing)) {
            next = 0;
        }
        playing = delays;
        if (!delays.isEmpty()) {
            Optional<Duration> delay = delays.get(next);
            next = (next + 1) % delays.size();
            message.lost |= delay.isEmpty();
            message.delayNanos += delay.orElse(Duration.ZERO).toNanos();
        }
    }
}
