package org.relnavbench.link;

/** What the handlers of one direction share. */
final class LinkState {
    final long seed;
    final Schedule schedule = new Schedule();
    final Ledger ledger;
    Timeline timeline;

    LinkState(long seed, Ledger ledger, Timeline timeline) {
        this.seed = seed;
        this.ledger = ledger;
        this.timeline = timeline;
    }

    /** The nominal time of the step being handled, however late a real timer fires. */
    long nowNanos() {
        return schedule.nowNanos();
    }

    Settings settings() {
        return timeline.at(nowNanos()).settings();
    }
}
