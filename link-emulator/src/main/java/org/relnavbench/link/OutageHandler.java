package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;

/** Drops the messages that pass during an outage of any kind. One stands at each end of the flight. */
final class OutageHandler extends MessageHandler {
    private final LinkState link;
    private final OutageCalendar calendar;

    OutageHandler(LinkState link) {
        this.link = link;
        calendar = new OutageCalendar(link.seed);
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        long nowNanos = link.nowNanos();
        if (calendar.firstEndingAfter(nowNanos, link.timeline.at(nowNanos)).startNanos() <= nowNanos) {
            link.ledger.dropped(message, Fate.OUTAGE);
        } else {
            context.fireChannelRead(message);
        }
    }
}
