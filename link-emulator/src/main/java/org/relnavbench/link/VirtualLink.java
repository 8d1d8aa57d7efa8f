package org.relnavbench.link;

import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A link whose clock moves only when it is told to. It starts no thread and is not thread-safe.
 *
 * <p>Callbacks run on the caller's thread and must not call this link. An exception from one ends the call and
 * reaches the caller; the link stays consistent, and the next call reports what was still to be reported.
 */
public final class VirtualLink implements AutoCloseable {
    private final EmbeddedChannel channel = new EmbeddedChannel();
    private final FaultChain chain;
    private boolean busy;
    private boolean closed;

    /**
     * Creates an empty link.
     *
     * @param receiver takes each delivered payload, and each copy, with its time of arrival
     * @param fates takes exactly one fate for each message
     */
    public VirtualLink(
            LinkProfile profile, long seed, BiConsumer<Duration, byte[]> receiver, Consumer<MessageFate> fates) {
        FaultChain.Outlet outlet = (message, ledger) -> {
            Duration arrival = Duration.ofNanos(message.arrivalNanos);
            ledger.delivered(message, arrival);
            receiver.accept(arrival, message.received());
        };
        chain = new FaultChain(channel.pipeline(), profile, seed, outlet, fates);
    }

    /**
     * Handles everything due strictly before {@code at}, then takes a copy of the payload. A slot is used once:
     * if {@link #advanceTo} has already sent one off in a slot at this very time, this one waits for the next.
     *
     * @throws IllegalArgumentException if the link's clock is past {@code at}, or the payload exceeds 65,507 bytes
     */
    public void send(Duration at, byte[] payload) {
        long atNanos = requireNotPast("send", "the time of sending", at);
        if (payload.length > Message.MAX_BYTES) {
            throw new IllegalArgumentException(
                    "a message holds at most " + Message.MAX_BYTES + " bytes, but this one has " + payload.length);
        }
        byte[] copy = payload.clone();
        step(() -> chain.send(atNanos, copy, null));
    }

    /**
     * Handles everything due strictly before {@code at}, then replaces the whole profile, as {@link
     * LinkProfile#followedBy} describes.
     *
     * @throws IllegalArgumentException if the link's clock is past {@code at}
     */
    public void change(Duration at, LinkProfile profile) {
        long atNanos = requireNotPast("change the profile", "the time of a change", at);
        step(() -> chain.change(atNanos, profile));
    }

    /** Handles everything due at or before {@code time}. The clock never moves back. */
    public void advanceTo(Duration time) {
        requireOpen();
        long nanos = Times.toNanos("the link's time", time);
        step(() -> chain.advanceTo(nanos));
    }

    /** Reports each message still waiting or in flight as unfinished, and delivers nothing more. */
    @Override
    public void close() {
        step(() -> {
            closed = true;
            channel.finishAndReleaseAll();
            chain.close();
        });
    }

    private long requireNotPast(String action, String name, Duration at) {
        requireOpen();
        long atNanos = Times.toNanos(name, at);
        if (atNanos < chain.nowNanos()) {
            throw new IllegalArgumentException("cannot " + action + " at " + Times.describe(at)
                    + ": the link is already at " + Times.describe(Duration.ofNanos(chain.nowNanos())));
        }
        return atNanos;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the link is closed");
        }
    }

    private void step(Runnable action) {
        if (busy) {
            throw new IllegalStateException("a link's callback must not call that link");
        }
        busy = true;
        try {
            action.run();
        } finally {
            busy = false;
        }
    }
}
