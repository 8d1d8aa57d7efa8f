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
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The thread and sockets of a real-time link, with a {@link RealTimeDriver} for each direction. */
final class LinkThread {
    /**
     * One direction.
     *
     * @param destinations gives where a datagram from a sender is to go, or null to ignore it
     */
    record Route(
            DatagramChannel in,
            DatagramChannel out,
            Function<InetSocketAddress, @Nullable InetSocketAddress> destinations,
            LinkProfile profile,
            long seed,
            Consumer<MessageFate> fates) {}

    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final UdpSockets sockets;
    private final List<RealTimeDriver> drivers = new ArrayList<>();
    private final EventLoopGroup loop =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("link", true), NioIoHandler.newFactory());
    private final Object closing = new Object();
    private boolean closed;

    private LinkThread(UdpSockets sockets) {
        this.sockets = sockets;
    }

    static LinkThread start(
            InetSocketAddress listen,
            InetSocketAddress to,
            long originNanoTime,
            Function<UdpSockets, List<Route>> routes)
            throws IOException {
        Times.toNanos("the time to the link's origin", Duration.ofNanos(originNanoTime - System.nanoTime()));
        UdpSockets sockets = UdpSockets.open(listen, to);
        LinkThread thread = null;
        try {
            thread = new LinkThread(sockets);
            for (Route route : routes.apply(sockets)) {
                thread.add(route, originNanoTime);
            }
            return thread;
        } catch (IOException | RuntimeException e) {
            if (thread != null) {
                thread.stop();
            }
            sockets.close();
            throw e;
        }
    }

    InetSocketAddress localAddress() {
        return sockets.local();
    }

    Optional<Throwable> failure() {
        return Optional.ofNullable(failure.get());
    }

    Duration change(int route, LinkProfile profile) {
        refuseCallback("change");
        synchronized (closing) {
            if (closed) {
                throw new IllegalStateException("the link is closed");
            }
            return loop.submit(() -> drivers.get(route).change(profile))
                    .syncUninterruptibly()
                    .getNow();
        }
    }

    void close() {
        refuseCallback("close");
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

    private void add(Route route, long originNanoTime) throws IOException {
        Channel channel = new NioDatagramChannel(route.in());
        channel.config().setRecvByteBufAllocator(new FixedRecvByteBufAllocator(RealTimeDriver.READ_BYTES));
        RealTimeDriver driver = new RealTimeDriver(channel, route, originNanoTime, this::fail);
        channel.pipeline().addFirst("socket", driver);
        drivers.add(driver);
        Throwable cause = loop.register(channel).awaitUninterruptibly().cause();
        if (cause != null) {
            throw new IOException("cannot start the link: " + cause, cause);
        }
    }

    private void refuseCallback(String verb) {
        if (loop.next().inEventLoop()) {
            throw new IllegalStateException("a link's callback must not " + verb + " that link");
        }
    }

    private void finish() {
        try {
            loop.submit(() -> drivers.forEach(RealTimeDriver::finish)).syncUninterruptibly();
        } finally {
            stop();
        }
    }

    private void stop() {
        loop.shutdownGracefully(0, 0, TimeUnit.SECONDS).syncUninterruptibly();
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
    }
}
