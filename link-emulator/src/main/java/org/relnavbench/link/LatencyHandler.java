package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.time.Duration;

/** Holds each message from its departure until its arrival, and drops newcomers while too much is in flight. */
final class LatencyHandler extends MessageHandler {
    private static final int MAX_MESSAGES = 65_536;
    private static final int MAX_BYTES = 64 << 20;

    private final long latencyNanos;
    private final Schedule schedule;
    private final Ledger ledger;
    private int messagesInFlight;
    private int bytesInFlight;

    LatencyHandler(Duration latency, Schedule schedule, Ledger ledger) {
        this.latencyNanos = latency.toNanos();
        this.schedule = schedule;
        this.ledger = ledger;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        Message arriving = message.at(message.nominalNanos() + latencyNanos);
        // One that is due already must still not overtake those held for the same instant.
        if (arriving.nominalNanos() <= schedule.nowNanos() && messagesInFlight == 0) {
            context.fireChannelRead(arriving);
        } else if (messagesInFlight == MAX_MESSAGES || bytesInFlight + message.sizeBytes() > MAX_BYTES) {
            ledger.dropped(message, Fate.OVERFLOW);
        } else {
            messagesInFlight++;
            bytesInFlight += message.sizeBytes();
            schedule.at(arriving.nominalNanos(), () -> arrive(context, arriving));
        }
    }

    private void arrive(ChannelHandlerContext context, Message message) {
        messagesInFlight--;
        bytesInFlight -= message.sizeBytes();
        context.fireChannelRead(message);
    }
}
