package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;

/** Holds each message until it and its copy have arrived, and drops newcomers while too much is in flight. */
final class LatencyHandler extends MessageHandler {
    private final LinkState link;
    private final Room inFlight = new Room();

    LatencyHandler(LinkState link) {
        this.link = link;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        message.arrivalNanos = link.nowNanos() + message.delayNanos;
        // One that is due already must still not overtake those held for the same instant.
        if (message.delayNanos == 0 && !message.hasCopy && inFlight.isEmpty()) {
            context.fireChannelRead(message);
        } else if (!inFlight.admit(message, link.settings().get(Room.LIMIT))) {
            link.ledger.dropped(message, Fate.OVERFLOW);
        } else if (message.hasCopy) {
            link.schedule.at(message.arrivalNanos, () -> context.fireChannelRead(message));
            link.schedule.at(message.arrivalNanos + message.copyLagNanos, () -> copyArrives(context, message));
        } else {
            link.schedule.at(message.arrivalNanos, () -> context.fireChannelRead(inFlight.release(message)));
        }
    }

    private void copyArrives(ChannelHandlerContext context, Message message) {
        inFlight.release(message);
        if (link.ledger.awaitsCopy(message)) {
            message.arrivalNanos = link.nowNanos();
            context.fireChannelRead(message);
        }
    }
}
