package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One direction of a link: the handlers in order, driven by whoever owns the clock. Used from one thread at a time. */
final class FaultChain {
    /** Takes a message that has come through, and enters its fate in the ledger. */
    interface Outlet {
        void deliver(Message message, Ledger ledger);
    }

    // Netty catches what a handler throws, so callbacks wait here until the step has left the pipeline.
    private final Queue<Runnable> callbacks = new ArrayDeque<>();
    private final Schedule schedule;
    private final LinkState link;
    private final SlotHandler slots;
    private final Ledger ledger;
    private final ChannelHandlerContext entrance;

    /** Appends the handlers to a pipeline. Whatever is already there must keep the channel's own reads from them. */
    FaultChain(ChannelPipeline pipeline, LinkProfile profile, long seed, Outlet outlet, Consumer<MessageFate> fates) {
        ledger = new Ledger(fate -> callbacks.add(() -> fates.accept(fate)));
        link = new LinkState(seed, ledger, profile.timeline());
        schedule = link.schedule;
        slots = new SlotHandler(link);
        entrance =
                pipeline.addLast("entrance", new ChannelInboundHandlerAdapter()).lastContext();
        pipeline.addLast("slots", slots)
                .addLast("faults", new DepartureHandler(link))
                .addLast("rate", new RateHandler(link))
                .addLast("outage at departure", new OutageHandler(link))
                .addLast("loss", new LossHandler(ledger))
                .addLast("latency", new LatencyHandler(link))
                .addLast("outage at arrival", new OutageHandler(link))
                .addLast("exit", new Exit(outlet));
    }

    /** Handles all that is due strictly before the time, then takes over the payload. */
    void send(long atNanos, byte[] payload, @Nullable InetSocketAddress destination) {
        advanceTo(atNanos - 1);
        schedule.moveTo(atNanos);
        Message message = ledger.enter(atNanos, payload, destination);
        if (message.sizeBytes() > Message.MAX_BYTES) {
            ledger.dropped(message, Fate.OVERFLOW);
        } else {
            entrance.fireChannelRead(message);
        }
        runCallbacks();
    }

    /** Handles all that is due strictly before the time, then goes on under the profile. */
    void change(long atNanos, LinkProfile profile) {
        advanceTo(atNanos - 1);
        schedule.moveTo(atNanos);
        link.timeline = link.timeline.followedBy(atNanos, profile.timeline()).since(atNanos);
        slots.rebook();
    }

    /** Handles all that is due at or before the time. */
    void advanceTo(long nanos) {
        do {
            runCallbacks();
        } while (schedule.runNext(nanos));
        schedule.moveTo(nanos);
    }

    long nowNanos() {
        return schedule.nowNanos();
    }

    OptionalLong nextDueNanos() {
        return schedule.nextDueNanos();
    }

    /** Reports all that is left as unfinished. */
    void close() {
        schedule.clear();
        runCallbacks();
        ledger.abandonUnsettled();
        runCallbacks();
    }

    private void runCallbacks() {
        while (!callbacks.isEmpty()) {
            callbacks.remove().run();
        }
    }

    private final class Exit extends MessageHandler {
        private final Outlet outlet;

        Exit(Outlet outlet) {
            this.outlet = outlet;
        }

        @Override
        void handle(ChannelHandlerContext context, Message message) {
            callbacks.add(() -> outlet.deliver(message, ledger));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            callbacks.add(() -> {
                throw new IllegalStateException("a link handler failed: " + cause, cause);
            });
        }
    }
}
