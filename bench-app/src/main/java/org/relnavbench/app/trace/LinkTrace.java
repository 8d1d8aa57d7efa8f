package org.relnavbench.app.trace;

import java.util.List;
import org.relnavbench.app.loop.LinkMessage;
import org.relnavbench.link.Fate;

/** A row for each message, in the order in which their fates became known, which is nearly that of their sending. */
public final class LinkTrace {
    private enum Column {
        SENT,
        DELAY,
        FATE,
        DAMAGED
    }

    private static final List<Fate> FATES = List.of(Fate.values());

    private final Table<Column> table = new Table<>(Column.class);

    void add(LinkMessage message) {
        table.set(Column.SENT, message.sentAt().toNanos() / 1e9);
        if (message.deliveredAt().isPresent()) {
            table.set(
                    Column.DELAY,
                    message.deliveredAt().get().minus(message.sentAt()).toNanos() / 1e9);
        }
        table.set(Column.FATE, FATES.indexOf(message.fate()));
        table.set(Column.DAMAGED, message.corrupted() || message.truncated() ? 1 : 0);
        table.endRow();
    }

    public int size() {
        return table.size();
    }

    /** Since the run's start. */
    public double sentSeconds(int row) {
        return table.get(Column.SENT, row);
    }

    /** From sending to delivery, with the wait for a slot; NaN if it was not delivered. */
    public double delaySeconds(int row) {
        return table.get(Column.DELAY, row);
    }

    public Fate fate(int row) {
        return FATES.get((int) table.get(Column.FATE, row));
    }

    /** Whether it was delivered corrupted or truncated. */
    public boolean isDamaged(int row) {
        return table.get(Column.DAMAGED, row) > 0;
    }
}
