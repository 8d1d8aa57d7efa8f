package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;

/** Drops the messages that a {@link Fault} has marked as lost, once they have taken their time on the air. */
final class LossHandler extends MessageHandler {
    private final Ledger ledger;

    LossHandler(Ledger ledger) {
        this.ledger = ledger;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        if (message.lost) {
            ledger.dropped(message, Fate.LOST);
        } else {
            context.fireChannelRead(message);
        }
    }
}
