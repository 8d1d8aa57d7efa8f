package org.relnavbench.link;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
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
    private final UdpSockets sockets;
    private final long originNanoTime;
    private final Consumer<Throwable> failures;
    private final FaultChain chain;
    private @Nullable Future<?> timer;
    private OptionalLong timerDueNanos = OptionalLong.empty();

    RealTimeDriver(
            Channel channel,
            UdpSockets sockets,
            LinkProfile profile,
            long seed,
            long originNanoTime,
            Consumer<MessageFate> fates,
            Consumer<Throwable> failures) {
        this.channel = channel;
        this.sockets = sockets;
        this.originNanoTime = originNanoTime;
        this.failures = failures;
        chain = new FaultChain(
                channel.pipeline(), profile, seed, this::deliver, fate -> guarded(() -> fates.accept(fate)));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
        guarded(() -> chain.send(nowNanos(), ByteBufUtil.getBytes(packet.content())));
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

    private void readRemaining() {
        ByteBuffer buffer = ByteBuffer.allocate(READ_BYTES);
        try {
            for (int i = 0; i < MAX_READS_AT_CLOSE && sockets.inbound().receive(buffer.clear()) != null; i++) {
                chain.send(nowNanos(), Arrays.copyOf(buffer.array(), buffer.position()));
            }
        } catch (IOException e) {
            failures.accept(e);
        }
    }

    private void deliver(Message message, Ledger ledger) {
        Duration now = Duration.ofNanos(nowNanos());
        try {
            if (sockets.send(message.payload())) {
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
