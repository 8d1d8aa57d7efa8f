package org.relnavbench.link;

/** What became of a message. Later releases may add fates. */
public enum Fate {
    /** Handed to the receiver. */
    DELIVERED("delivered"),
    /** Replaced by a newer message while it waited for a slot. */
    SUPERSEDED("superseded"),
    /** Dropped by random loss. */
    LOST("lost"),
    /** Departed, or would have arrived, during an outage. */
    OUTAGE("outage"),
    /** Dropped because a queue had no room for it. */
    OVERFLOW("overflow"),
    /** Still waiting or in flight when the link closed. */
    UNFINISHED("unfinished");

    private final String label;

    Fate(String label) {
        this.label = label;
    }

    /** The name used in files and reports. */
    public String label() {
        return label;
    }
}
