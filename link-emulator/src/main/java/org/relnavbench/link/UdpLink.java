package org.relnavbench.link;

import io.netty.channel.Channel;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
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
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final UdpSockets sockets;
    private final Channel channel;
    private final RealTimeDriver driver;
    private final EventLoopGroup loop;
    private final Object closing = new Object();
    private boolean closed;

    private UdpLink(
            UdpSockets sockets, LinkProfile profile, long seed, long originNanoTime, Consumer<MessageFate> fates) {
        this.sockets = sockets;
        channel = new NioDatagramChannel(sockets.inbound());
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(RealTimeDriver.READ_BYTES));
        driver = new RealTimeDriver(channel, sockets, profile, seed, originNanoTime, fates, this::fail);
        channel.pipeline().addFirst("socket", driver);
        loop = new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("link", true), NioIoHandler.newFactory());
    }

    /**
     * Starts forwarding from {@code listen} to {@code to}. Replies are ignored.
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
        Times.toNanos("the time to the link's origin", Duration.ofNanos(originNanoTime - System.nanoTime()));
        UdpSockets sockets = UdpSockets.open(listen, to);
        try {
            UdpLink link = new UdpLink(sockets, profile, seed, originNanoTime, fates);
            link.start();
            return link;
        } catch (IOException | RuntimeException e) {
            sockets.close();
            throw e;
        }
    }

    /** Where the link receives, with the port that it was given. */
    public InetSocketAddress localAddress() {
        return sockets.local();
    }

    /**
     * The first error on the link's thread, from a socket or the fates callback. The link goes on after one; a message
     * that the system refused to send counts as unfinished.
     */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure.get());
    }

    /**
     * Reports the remaining fates, frees the sockets and stops the thread, all before it returns.
     *
     * @throws IllegalStateException on the first call if there was a {@link #failure}, or if called from the callback
     */
    @Override
    public void close() {
        if (channel.eventLoop().inEventLoop()) {
            throw new IllegalStateException("a link's callback must not close that link");
        }
        synchronized (closing) {
            if (closed) {
                return;
            }
            closed = true;
            try (sockets) {
                finish();
            } catch (IOException e) {
                fail(e);
            }
        }
        Throwable cause = failure.get();
        if (cause != null) {
            throw new IllegalStateException(
                    "the link failed: " + Objects.toString(cause.getMessage(), cause.toString()), cause);
        }
    }

    private void start() throws IOException {
        Throwable cause = loop.register(channel).awaitUninterruptibly().cause();
        if (cause != null) {
            stopThread();
            throw new IOException("cannot start the link: " + cause, cause);
        }
    }

    private void finish() {
        try {
            loop.submit(driver::finish).syncUninterruptibly();
        } finally {
            stopThread();
        }
    }

    private void stopThread() {
        loop.shutdownGracefully(0, 0, TimeUnit.SECONDS).syncUninterruptibly();
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
    }
}
