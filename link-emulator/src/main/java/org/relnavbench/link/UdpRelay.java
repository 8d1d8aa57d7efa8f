package org.relnavbench.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A two-way link between two UDP programs. Each direction behaves as a {@link UdpLink} with its own profile, message
 * numbers and draws. A reply goes to whoever had last sent when the relay read it. Datagrams that reach the relay's
 * outgoing port from anywhere but the destination are ignored. All methods may be called from any thread.
 */
public final class UdpRelay implements AutoCloseable {
    /** A direction through the relay. */
    public enum Direction {
        /** From whoever sends to the relay, to the destination. */
        FORWARD,
        /** The destination's replies. */
        REVERSE;

        /** The seed that this direction uses, to repeat it on a {@link VirtualLink} or to list its outages. */
        public long seed(long relaySeed) {
            return this == FORWARD ? relaySeed : Draws.splitMix(relaySeed, 1);
        }
    }

    private final List<LinkCounters.Tally> tallies = List.of(new LinkCounters.Tally(), new LinkCounters.Tally());
    private final InetSocketAddress to;
    private final LinkThread thread;
    private @Nullable InetSocketAddress lastSender;

    private UdpRelay(
            InetSocketAddress listen,
            InetSocketAddress to,
            LinkProfile forward,
            LinkProfile reverse,
            long seed,
            long originNanoTime,
            BiConsumer<Direction, MessageFate> fates)
            throws IOException {
        this.to = to;
        thread = LinkThread.start(
                listen,
                to,
                originNanoTime,
                sockets -> List.of(
                        new LinkThread.Route(
                                sockets.inbound(),
                                sockets.outbound(),
                                this::routeForward,
                                forward,
                                Direction.FORWARD.seed(seed),
                                counting(Direction.FORWARD, fates)),
                        new LinkThread.Route(
                                sockets.outbound(),
                                sockets.inbound(),
                                this::routeReply,
                                reverse,
                                Direction.REVERSE.seed(seed),
                                counting(Direction.REVERSE, fates))));
    }

    /** Starts relaying between {@code listen} and {@code to}. The other parameters are those of {@link UdpLink#open}. */
    public static UdpRelay open(
            InetSocketAddress listen,
            InetSocketAddress to,
            LinkProfile forward,
            LinkProfile reverse,
            long seed,
            long originNanoTime,
            BiConsumer<Direction, MessageFate> fates)
            throws IOException {
        return new UdpRelay(listen, to, forward, reverse, seed, originNanoTime, fates);
    }

    /** Where the relay receives, with the port that it was given. Replies come from there. */
    public InetSocketAddress localAddress() {
        return thread.localAddress();
    }

    /** Replaces one direction's profile, as {@link UdpLink#change} does. */
    public Duration change(Direction direction, LinkProfile profile) {
        return thread.change(index(direction), profile);
    }

    /** The counts so far, which include every fate already reported. They can still be read after closing. */
    public LinkCounters counters(Direction direction) {
        return tally(direction).snapshot();
    }

    /** As {@link UdpLink#failure}. */
    public Optional<Throwable> failure() {
        return thread.failure();
    }

    /** As {@link UdpLink#close}. */
    @Override
    public void close() {
        thread.close();
    }

    private InetSocketAddress routeForward(InetSocketAddress sender) {
        lastSender = sender;
        tally(Direction.FORWARD).enter();
        return to;
    }

    private @Nullable InetSocketAddress routeReply(InetSocketAddress sender) {
        // The wildcard address stands for this machine, which answers from one of its real ones.
        boolean fromDestination =
                sender.equals(to) || (to.getAddress().isAnyLocalAddress() && sender.getPort() == to.getPort());
        if (!fromDestination || lastSender == null) {
            return null;
        }
        tally(Direction.REVERSE).enter();
        return lastSender;
    }

    private Consumer<MessageFate> counting(Direction direction, BiConsumer<Direction, MessageFate> fates) {
        return fate -> {
            tally(direction).settle(fate);
            fates.accept(direction, fate);
        };
    }

    private LinkCounters.Tally tally(Direction direction) {
        return tallies.get(index(direction));
    }

    private static int index(Direction direction) {
        return direction == Direction.FORWARD ? 0 : 1;
    }
}
