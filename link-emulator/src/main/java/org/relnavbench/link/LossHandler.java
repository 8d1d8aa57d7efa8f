package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;

/** Loses each message with the same probability, independently of the others. */
final class LossHandler extends MessageHandler {
    private final double probability;
    private final Draws draws;
    private final Ledger ledger;

    LossHandler(double probability, long seed, Ledger ledger) {
        this.probability = probability;
        this.draws = new Draws(seed, "loss");
        this.ledger = ledger;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        if (draws.uniform(message.number()) < probability) {
            ledger.dropped(message, Fate.LOST);
        } else {
            context.fireChannelRead(message);
        }
    }
}
