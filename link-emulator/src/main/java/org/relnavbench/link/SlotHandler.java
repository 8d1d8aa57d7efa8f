package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Holds messages until a delivery slot takes them. Empty slots cost nothing. */
final class SlotHandler extends MessageHandler {
    static final Setting<Duration> PERIOD = new Setting<>("period", Duration.ofSeconds(10));
    static final Setting<Duration> JITTER = new Setting<>("slot jitter", Duration.ZERO);
    static final Setting<Boolean> CARRIES_ALL = new Setting<>("slot carries all", false);
    static final Setting<Integer> MESSAGES = new Setting<>("messages in a slot", Room.MAX_MESSAGES);
    static final Setting<Integer> BYTES = new Setting<>("bytes in a slot", Room.MAX_BYTES);

    private final LinkState link;
    private final Draws draws;
    private final Queue<Message> waiting = new ArrayDeque<>();
    private final Room room = new Room();
    private @Nullable Runnable booking;
    private long lastSlotNanos = -1;

    SlotHandler(LinkState link) {
        this.link = link;
        draws = new Draws(link.seed, "slots");
    }

    @Override
    void handle(ChannelHandlerContext context, Message message) {
        Settings settings = link.settings();
        if (settings.get(PERIOD).isZero()) {
            if (waiting.isEmpty() && link.nowNanos() >= 0) {
                context.fireChannelRead(message);
                return;
            }
        } else if (!settings.get(CARRIES_ALL)) {
            supersedeAllBut(0);
        }
        if (!room.admit(message, settings.get(Room.LIMIT))) {
            link.ledger.dropped(message, Fate.OVERFLOW);
            return;
        }
        waiting.add(message);
        if (booking == null) {
            book(context);
        }
    }

    /** Finds the waiting messages their slot on a new timeline. */
    void rebook() {
        if (booking != null) {
            link.schedule.cancel(booking);
            link.schedule.at(nextSlotNanos(), booking);
        }
    }

    private void book(ChannelHandlerContext context) {
        booking = () -> depart(context);
        link.schedule.at(nextSlotNanos(), booking);
    }

    private long nextSlotNanos() {
        long fromNanos = Math.max(0, link.nowNanos());
        while (true) {
            long slotNanos =
                    firstSlotNanos(fromNanos, link.timeline.at(fromNanos).settings());
            fromNanos = link.timeline.nextChangeNanos(fromNanos);
            if (slotNanos < fromNanos) {
                return slotNanos;
            }
        }
    }

    private long firstSlotNanos(long fromNanos, Settings settings) {
        long periodNanos = settings.get(PERIOD).toNanos();
        if (periodNanos == 0) {
            return fromNanos;
        }
        long earliestNanos = Math.max(fromNanos, lastSlotNanos + 1);
        long jitterNanos = settings.get(JITTER).toNanos();
        for (long slot = earliestNanos / periodNanos; ; slot++) {
            long slotNanos = slot * periodNanos + (long) (draws.uniform(slot) * (double) jitterNanos);
            if (slotNanos >= earliestNanos) {
                return slotNanos;
            }
        }
    }

    private void depart(ChannelHandlerContext context) {
        booking = null;
        lastSlotNanos = link.nowNanos();
        Settings settings = link.settings();
        boolean slotted = !settings.get(PERIOD).isZero();
        if (slotted && !settings.get(CARRIES_ALL)) {
            supersedeAllBut(1);
        }
        int messagesLeft = slotted ? settings.get(MESSAGES) : Room.MAX_MESSAGES;
        int bytesLeft = slotted ? settings.get(BYTES) : Room.MAX_BYTES;
        // The first always goes, or one that is larger than a slot would block the link for good.
        do {
            Message message = room.release(waiting.remove());
            messagesLeft--;
            bytesLeft -= message.sizeBytes();
            context.fireChannelRead(message);
        } while (!waiting.isEmpty() && messagesLeft > 0 && waiting.element().sizeBytes() <= bytesLeft);
        if (!waiting.isEmpty()) {
            book(context);
        }
    }

    private void supersedeAllBut(int latest) {
        while (waiting.size() > latest) {
            link.ledger.dropped(room.release(waiting.remove()), Fate.SUPERSEDED);
        }
    }
}
