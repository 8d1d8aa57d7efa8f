package org.relnavbench.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A one-way link between two UDP programs, in real time. No datagram leaves early. Decisions use nominal times, so a
 * {@link VirtualLink} given the same seed and the same times of sending reports the same fates.
 *
 * <p>A datagram is sent, in that sense, when the link reads it. One written at a slot's very time is read a little
 * later and waits for the next slot; to make the slot, put the origin a little after the sender's. Datagrams that the
 * system drops before the link reads them never enter it and get no fate.
 */
public final class UdpLink implements AutoCloseable {
    private final LinkThread thread;

    private UdpLink(LinkThread thread) {
        this.thread = thread;
    }

    /**
     * Starts forwarding from {@code listen} to {@code to}. Replies are ignored; {@link UdpRelay} carries them.
     *
     * @param listen where to receive; port 0 takes a free one
     * @param originNanoTime the time of slot 0 on the scale of {@link System#nanoTime}; it may lie in the future
     * @param fates takes exactly one fate for each message, on the link's thread; while it runs, nothing is forwarded
     * @throws IOException if an address cannot be used; the message names it and says why
     */
    public static UdpLink open(
            InetSocketAddress listen,
            InetSocketAddress to,
            LinkProfile profile,
            long seed,
            long originNanoTime,
            Consumer<MessageFate> fates)
            throws IOException {
        return new UdpLink(LinkThread.start(
                listen,
                to,
                originNanoTime,
                sockets -> List.of(new LinkThread.Route(
                        sockets.inbound(), sockets.outbound(), sender -> to, profile, seed, fates))));
    }

    /**
     * Replaces the whole profile, from any thread, as {@link LinkProfile#followedBy} describes.
     *
     * @return the time from which the new profile holds, counted from the origin
     * @throws IllegalStateException if the link is closed, or if called from the callback
     */
    public Duration change(LinkProfile profile) {
        return thread.change(0, profile);
    }

    /** Where the link receives, with the port that it was given. */
    public InetSocketAddress localAddress() {
        return thread.localAddress();
    }

    /**
     * The first error on the link's thread, from a socket or the fates callback. The link goes on after one; a message
     * that the system refused to send counts as unfinished.
     */
    public Optional<Throwable> failure() {
        return thread.failure();
    }

    /**
     * Reports the remaining fates, frees the sockets and stops the thread, all before it returns.
     *
     * @throws IllegalStateException on the first call if there was a {@link #failure}, or if called from the callback
     */
    @Override
    public void close() {
        thread.close();
    }
}
