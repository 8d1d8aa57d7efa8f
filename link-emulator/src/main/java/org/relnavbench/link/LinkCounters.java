package org.relnavbench.link;

import java.util.EnumMap;
import java.util.Map;

/** The counts of one direction at one moment. A message joins all but {@link #entered} when its fate is known. */
public final class LinkCounters {
    /** Collects the counts on the link's thread, for any thread to read. */
    static final class Tally {
        private final LinkCounters counts = new LinkCounters();

        synchronized void enter() {
            counts.entered++;
        }

        synchronized void settle(MessageFate fate) {
            counts.fates.merge(fate.fate(), 1L, Long::sum);
            counts.corrupted += fate.corrupted() ? 1 : 0;
            counts.truncated += fate.truncated() ? 1 : 0;
            counts.duplicated += fate.duplicated() ? 1 : 0;
            counts.reordered += fate.reordered() ? 1 : 0;
            counts.bytesOnAir += fate.bytesOnAir();
        }

        synchronized LinkCounters snapshot() {
            LinkCounters copy = new LinkCounters();
            copy.entered = counts.entered;
            copy.fates.putAll(counts.fates);
            copy.corrupted = counts.corrupted;
            copy.truncated = counts.truncated;
            copy.duplicated = counts.duplicated;
            copy.reordered = counts.reordered;
            copy.bytesOnAir = counts.bytesOnAir;
            return copy;
        }
    }

    private final Map<Fate, Long> fates = new EnumMap<>(Fate.class);
    private long entered;
    private long corrupted;
    private long truncated;
    private long duplicated;
    private long reordered;
    private long bytesOnAir;

    private LinkCounters() {}

    /** The messages read, including those still waiting or in flight. */
    public long entered() {
        return entered;
    }

    public long count(Fate fate) {
        return fates.getOrDefault(fate, 0L);
    }

    public long corrupted() {
        return corrupted;
    }

    public long truncated() {
        return truncated;
    }

    public long duplicated() {
        return duplicated;
    }

    public long reordered() {
        return reordered;
    }

    public long bytesOnAir() {
        return bytesOnAir;
    }
}
