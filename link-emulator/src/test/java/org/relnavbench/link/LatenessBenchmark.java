package org.relnavbench.link;

import static org.relnavbench.link.Recording.withoutSlots;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures how late datagrams reach a receiver on loopback through a {@link UdpLink}, and through a bare Netty timer with
 * the same delay. The two take turns in random order, so both meet the same load on the machine. It fails if the link's
 * 99th percentile is over 1.5 times the timer's, or if the link delivers anything early.
 *
 * <p>Run it with {@code mvn -q -Dquick -pl link-emulator test-compile exec:exec@lateness}.
 */
final class LatenessBenchmark {
    private static final long DELAY_NANOS = 50_000_000;
    private static final int WARM_UP = 1000;
    private static final int MEASURED = 10_000;
    private static final int EACH = WARM_UP + MEASURED;
    private static final int LINK = 0;
    private static final int TIMER = 1;

    private LatenessBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        long[][] lateness;
        EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        LinkProfile profile =
                withoutSlots().latency(Duration.ofNanos(DELAY_NANOS)).build();
        try (Peer sender = new Peer();
                Peer receiver = new Peer();
                UdpLink link =
                        UdpLink.open(Peer.FREE_PORT, receiver.address(), profile, 1, System.nanoTime(), fate -> {})) {
            List<InetSocketAddress> paths = List.of(link.localAddress(), bareTimer(loop, receiver.address()));
            CompletableFuture<long[][]> received = CompletableFuture.supplyAsync(() -> receive(receiver));
            Random random = new Random(1);
            for (int i = 0; i < EACH; i++) {
                int first = random.nextInt(2);
                for (int path : new int[] {first, 1 - first}) {
                    sender.send(
                            paths.get(path),
                            ByteBuffer.allocate(64)
                                    .putInt(path)
                                    .putInt(i)
                                    .putLong(System.nanoTime())
                                    .array());
                    LockSupport.parkNanos(random.nextInt(500_000, 1_500_000));
                }
            }
            lateness = received.get();
        } finally {
            loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
        }
        double ratio = report("link", lateness[LINK]) / report("bare timer", lateness[TIMER]);
        boolean met = ratio <= 1.5 && Arrays.stream(lateness[LINK]).allMatch(nanos -> nanos >= 0);
        System.out.printf(Locale.ROOT, "p99 ratio %.2f: target %s%n", ratio, met ? "met" : "missed");
        System.exit(met ? 0 : 1);
    }

    private static InetSocketAddress bareTimer(EventLoopGroup loop, InetSocketAddress to) throws InterruptedException {
        Bootstrap bootstrap = new Bootstrap()
                .group(loop)
                .channel(NioDatagramChannel.class)
                .handler(new SimpleChannelInboundHandler<DatagramPacket>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
                        DatagramPacket onward =
                                new DatagramPacket(packet.content().retain(), to);
                        context.executor()
                                .schedule(() -> context.writeAndFlush(onward), DELAY_NANOS, TimeUnit.NANOSECONDS);
                    }
                });
        return (InetSocketAddress)
                bootstrap.bind(Peer.FREE_PORT).sync().channel().localAddress();
    }

    private static long[][] receive(Peer receiver) {
        long[][] lateness = new long[2][EACH];
        for (int i = 0; i < 2 * EACH; i++) {
            try {
                ByteBuffer payload = ByteBuffer.wrap(receiver.receive());
                lateness[payload.getInt()][payload.getInt()] = System.nanoTime() - payload.getLong() - DELAY_NANOS;
            } catch (IOException e) {
                throw new IllegalStateException("only " + i + " of " + 2 * EACH + " datagrams arrived", e);
            }
        }
        return lateness;
    }

    /** Prints one line and returns the 99th percentile. */
    private static double report(String name, long[] nanos) {
        double[] millis = Arrays.stream(nanos)
                .skip(WARM_UP)
                .sorted()
                .mapToDouble(value -> value / 1e6)
                .toArray();
        double p99 = millis[MEASURED * 99 / 100];
        System.out.printf(
                Locale.ROOT,
                "%-10s  %d datagrams, late by (ms): min %.3f  p50 %.3f  p99 %.3f  max %.3f; early: %d%n",
                name,
                MEASURED,
                millis[0],
                millis[MEASURED / 2],
                p99,
                millis[MEASURED - 1],
                Arrays.stream(nanos).filter(value -> value < 0).count());
        return p99;
    }
}
