package org.relnavbench.app.loop;

import java.util.EnumMap;
import java.util.Map;
import org.relnavbench.link.Fate;

/** Counts what became of the target's messages. */
public final class LinkTally {
    private final Map<Fate, Long> byFate = new EnumMap<>(Fate.class);
    private long sent;
    private long rejected;

    /** Counts a message, and returns its number. */
    long send() {
        return sent++;
    }

    void add(Fate fate) {
        byFate.merge(fate, 1L, Long::sum);
    }

    void reject() {
        rejected++;
    }

    public long sent() {
        return sent;
    }

    public long count(Fate fate) {
        return byFate.getOrDefault(fate, 0L);
    }

    /** Messages with no fate. After the link has closed, these are ones that the system dropped on the way in. */
    public long unaccounted() {
        return sent - byFate.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Datagrams that arrived but were not intact messages. */
    public long rejected() {
        return rejected;
    }
}
