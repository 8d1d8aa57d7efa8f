package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.time.Duration;
import java.util.List;

/** Drops the messages that pass during a scheduled outage. One stands at each end of the flight. */
final class OutageHandler extends MessageHandler {
    private final List<Outage> outages;
    private final Ledger ledger;

    OutageHandler(List<Outage> outages, Ledger ledger) {
        this.outages = outages;
        this.ledger = ledger;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        Duration time = Duration.ofNanos(message.nominalNanos());
        for (Outage outage : outages) {
            Duration sinceStart = time.minus(outage.start());
            if (!sinceStart.isNegative() && sinceStart.compareTo(outage.duration()) < 0) {
                ledger.dropped(message, Fate.OUTAGE);
                return;
            }
        }
        context.fireChannelRead(message);
    }
}
