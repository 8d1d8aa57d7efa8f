package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.util.List;

/** Lets every {@link Fault} mark a departing message, by the settings of that moment. */
final class DepartureHandler extends MessageHandler {
    private final LinkState link;
    private final List<Fault> faults;

    DepartureHandler(LinkState link) {
        this.link = link;
        long seed = link.seed;
        // Only the delays depend on this order: reordering overrides or extends what comes before it.
        faults = List.of(
                new RandomLoss(seed),
                new BurstLoss(seed),
                new FourStateLoss(seed),
                new Latency(seed),
                new Trace(),
                new EarlyReordering(seed),
                new LateReordering(seed),
                new Corruption(seed),
                new BitErrors(seed),
                new Truncation(seed),
                new Duplication(seed));
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        Settings settings = link.settings();
        for (Fault fault : faults) {
            fault.apply(message, settings);
        }
        context.fireChannelRead(message);
    }
}
