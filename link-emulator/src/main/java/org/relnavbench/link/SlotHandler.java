package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the latest message until the next delivery slot. Empty slots cost nothing. */
final class SlotHandler extends MessageHandler {
    private final long periodNanos;
    private final Schedule schedule;
    private final Ledger ledger;
    private @Nullable Message waiting;
    private long firstFreeSlotNanos;

    SlotHandler(Duration period, Schedule schedule, Ledger ledger) {
        this.periodNanos = period.toNanos();
        this.schedule = schedule;
        this.ledger = ledger;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        long earliestNanos = Math.max(message.nominalNanos(), firstFreeSlotNanos);
        if (periodNanos == 0) {
            context.fireChannelRead(message.at(earliestNanos));
            return;
        }
        if (waiting == null) {
            long slotNanos = earliestNanos + Math.floorMod(-earliestNanos, periodNanos);
            schedule.at(slotNanos, () -> depart(context, slotNanos));
        } else {
            ledger.dropped(waiting, Fate.SUPERSEDED);
        }
        waiting = message;
    }

    private void depart(ChannelHandlerContext context, long slotNanos) {
        Message message = Objects.requireNonNull(waiting);
        waiting = null;
        firstFreeSlotNanos = slotNanos + periodNanos;
        context.fireChannelRead(message.at(slotNanos));
    }
}
