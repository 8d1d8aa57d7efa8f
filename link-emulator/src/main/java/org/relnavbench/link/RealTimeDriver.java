package org.relnavbench.link;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives a {@link FaultChain} from a socket and the system's clock, on the channel's event loop. */
final class RealTimeDriver extends SimpleChannelInboundHandler<DatagramPacket> {
    /** Holds any UDP datagram; Netty's default cuts them at 2,048 bytes. */
    static final int READ_BYTES = 65_536;

    /** More than the socket's buffer holds, yet a sender that never stops cannot hold up the close. */
    private static final int MAX_READS_AT_CLOSE = 65_536;

    private final Channel channel;
    private final LinkThread.Route route;
    private final long originNanoTime;
    private final Consumer<Throwable> failures;
    private final FaultChain chain;
    private @Nullable Future<?> timer;
    private OptionalLong timerDueNanos = OptionalLong.empty();

    RealTimeDriver(Channel channel, LinkThread.Route route, long originNanoTime, Consumer<Throwable> failures) {
        this.channel = channel;
        this.route = route;
        this.originNanoTime = originNanoTime;
        this.failures = failures;
        chain = new FaultChain(
                channel.pipeline(),
                route.profile(),
                route.seed(),
                this::deliver,
                fate -> guarded(() -> route.fates().accept(fate)));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
        guarded(() -> enter(packet.sender(), ByteBufUtil.getBytes(packet.content())));
        setTimer();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        failures.accept(cause);
    }

    /** Takes in what the socket already holds, delivers what is due, and reports the rest as unfinished. */
    void finish() {
        channel.config().setAutoRead(false);
        cancelTimer();
        guarded(this::readRemaining);
        guarded(this::catchUp);
        guarded(chain::close);
    }

    /** Replaces the profile, and returns the time from which the new one holds. */
    Duration change(LinkProfile profile) {
        long atNanos = nowNanos();
        chain.change(atNanos, profile);
        setTimer();
        return Duration.ofNanos(atNanos);
    }

    private void enter(InetSocketAddress sender, byte[] payload) {
        long atNanos = nowNanos();
        InetSocketAddress destination = route.destinations().apply(sender);
        if (destination != null) {
            chain.send(atNanos, payload, destination);
        }
    }

    private void readRemaining() {
        ByteBuffer buffer = ByteBuffer.allocate(READ_BYTES);
        try {
            for (int i = 0; i < MAX_READS_AT_CLOSE; i++) {
                if (!(route.in().receive(buffer.clear()) instanceof InetSocketAddress sender)) {
                    return;
                }
                enter(sender, Arrays.copyOf(buffer.array(), buffer.position()));
            }
        } catch (IOException e) {
            failures.accept(e);
        }
    }

    private void deliver(Message message, Ledger ledger) {
        Duration now = Duration.ofNanos(nowNanos());
        try {
            if (UdpSockets.send(route.out(), message.received(), Objects.requireNonNull(message.destination))) {
                ledger.delivered(message, now);
            } else {
                ledger.dropped(message, Fate.OVERFLOW);
            }
        } catch (IOException e) {
            failures.accept(e);
            ledger.dropped(message, Fate.UNFINISHED);
        }
    }

    private void setTimer() {
        OptionalLong due = chain.nextDueNanos();
        if (due.isPresent() && !due.equals(timerDueNanos)) {
            cancelTimer();
            timerDueNanos = due;
            timer = channel.eventLoop().schedule(this::onTimer, due.getAsLong() + 1 - nowNanos(), TimeUnit.NANOSECONDS);
        }
    }

    private void cancelTimer() {
        if (timer != null) {
            timer.cancel(false);
        }
    }

    private void onTimer() {
        timer = null;
        timerDueNanos = OptionalLong.empty();
        guarded(this::catchUp);
        guarded(this::setTimer);
    }

    /** Stops short of the present: a coarse clock may yet give a datagram this same time, and it must make its slot. */
    private void catchUp() {
        chain.advanceTo(nowNanos() - 1);
    }

    private long nowNanos() {
        return System.nanoTime() - originNanoTime;
    }

    /** What a scheduled task throws would end in a future that nobody reads. */
    private void guarded(Runnable action) {
        try {
            action.run();
        } catch (Throwable e) {
            failures.accept(e);
        }
    }
}
