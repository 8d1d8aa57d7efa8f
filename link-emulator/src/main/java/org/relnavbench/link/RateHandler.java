package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.util.ArrayDeque;
import java.util.Queue;

/** The transmitter: it sends one message at a time at the rate then in force, and drops those that find its queue full. */
final class RateHandler extends MessageHandler {
    record Rate(double bitsPerSecond, int queueMessages) {
        Rate {
            if (!(bitsPerSecond >= 1)) {
                throw new IllegalArgumentException("rate must be at least 1 bit/s, but is " + bitsPerSecond);
            }
            Checks.range("the rate limit's queue", queueMessages, 0, Room.MAX_MESSAGES);
        }
    }

    static final Setting<Rate> SETTING = new Setting<>("rate", new Rate(Double.POSITIVE_INFINITY, Room.MAX_MESSAGES));

    private final LinkState link;
    private final Queue<Message> queue = new ArrayDeque<>();
    private final Room room = new Room();
    private long busyUntilNanos;
    private boolean wakeUpSet;

    RateHandler(LinkState link) {
        this.link = link;
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        // A transmission that ends at this very time makes room first, whichever was scheduled first.
        drain(context);
        if (busyUntilNanos <= link.nowNanos()) {
            transmit(context, message);
        } else if (room.admit(message, link.settings().get(SETTING).queueMessages())) {
            queue.add(message);
            setWakeUp(context);
        } else {
            link.ledger.dropped(message, Fate.OVERFLOW);
        }
    }

    private void setWakeUp(ChannelHandlerContext context) {
        if (!wakeUpSet && !queue.isEmpty()) {
            wakeUpSet = true;
            link.schedule.at(busyUntilNanos, () -> {
                wakeUpSet = false;
                drain(context);
                setWakeUp(context);
            });
        }
    }

    private void drain(ChannelHandlerContext context) {
        while (!queue.isEmpty() && busyUntilNanos <= link.nowNanos()) {
            transmit(context, room.release(queue.remove()));
        }
    }

    private void transmit(ChannelHandlerContext context, Message message) {
        Settings settings = link.settings();
        long bytes = settings.get(Framing.SETTING).bytesOnAir(message.sizeBytes());
        long airNanos =
                (long) Math.ceil((double) bytes * 8e9 / settings.get(SETTING).bitsPerSecond());
        int transmissions = message.hasCopy ? 2 : 1;
        busyUntilNanos = link.nowNanos() + transmissions * airNanos;
        message.transmitted = true;
        message.bytesOnAir = transmissions * bytes;
        message.delayNanos += airNanos;
        message.copyLagNanos += airNanos;
        context.fireChannelRead(message);
    }
}
