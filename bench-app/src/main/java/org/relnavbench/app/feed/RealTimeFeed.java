package org.relnavbench.app.feed;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.loop.Feed;
import org.relnavbench.app.loop.Input;
import org.relnavbench.app.loop.Role;
import org.relnavbench.fixtures.VirtualPort;
import org.relnavbench.link.LinkProfile;
import org.relnavbench.link.MessageFate;
import org.relnavbench.link.UdpLink;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.port.ReceiverPort;

/** The virtual rig in real time: its bytes cross pseudo-terminals into the serial driver, and messages cross UDP. */
public final class RealTimeFeed implements Feed {
    /** The bench's clock runs this far behind the receivers', so that each epoch makes its own second's link slot. */
    private static final Duration RECEIVER_LEAD = Duration.ofMillis(500);

    /** A solution waits this long past its second for a delivery that was due at that second. */
    private static final Duration DELIVERY_GRACE = Duration.ofMillis(80);

    private static final Duration START_UP = Duration.ofMillis(1500);
    private static final int BAUD = 115_200;
    private static final int LARGEST_DATAGRAM_BYTES = 65_536;

    private final InputQueue queue = new InputQueue();
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final Map<Role, VirtualPort> rigPorts = new EnumMap<>(Role.class);
    private final WallClock clock;
    private final GpsTime end;
    private final DatagramSocket transmitter;
    private final UdpLink link;
    private GpsTime nextTick;

    public RealTimeFeed(Timeline rig, Duration duration, LinkProfile profile, long seed) throws IOException {
        nextTick = rig.start();
        end = rig.start().plus(duration);
        try {
            Map<Role, ReceiverPort> ports = new EnumMap<>(Role.class);
            for (Role role : Role.values()) {
                ports.put(role, connect(role));
            }
            InetSocketAddress anyLoopbackPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
            DatagramSocket receiver = keep(new DatagramSocket(anyLoopbackPort));
            transmitter = keep(new DatagramSocket(anyLoopbackPort));
            WallClock wall = new WallClock(rig.start(), System.nanoTime() + START_UP.toNanos());
            clock = wall;
            link = UdpLink.open(
                    anyLoopbackPort,
                    (InetSocketAddress) receiver.getLocalSocketAddress(),
                    profile,
                    seed,
                    wall.originNanoTime(),
                    fate -> queue.put(new Input.Fate(wall.now(), fate)));
            keep(link::close);
            ports.forEach((role, port) -> queue.start(role.label() + " receiver", () -> read(role, port)));
            queue.start("crosslink receiver", () -> receive(receiver));
            queue.start("virtual rig", () -> play(rig));
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private <T extends Closeable> T keep(T resource) {
        opened.addFirst(resource);
        return resource;
    }

    private ReceiverPort connect(Role role) throws IOException {
        VirtualPort port = keep(VirtualPort.open());
        rigPorts.put(role, port);
        return keep(
                port.devicePath().isPresent()
                        ? ReceiverPort.serial(port.devicePath().get(), BAUD)
                        : ReceiverPort.tcp(port.tcpAddress().orElseThrow()));
    }

    private void play(Timeline rig) throws IOException, InterruptedException {
        for (Input input = rig.next(); input != null; input = rig.next()) {
            GpsTime due = input.at().plus(RECEIVER_LEAD.negated());
            TimeUnit.NANOSECONDS.sleep(clock.nanosUntil(due));
            if (input instanceof Input.Bytes bytes) {
                Objects.requireNonNull(rigPorts.get(bytes.role()))
                        .write(bytes.bytes().array());
            } else if (input instanceof Input.Truth truth) {
                queue.put(new Input.Truth(clock.now(), truth.role(), truth.second(), truth.state()));
            } else if (input instanceof Input.Command command) {
                queue.put(new Input.Command(clock.now(), command.thrust()));
            }
        }
    }

    private void read(Role role, ReceiverPort port) throws IOException {
        byte[] buffer = new byte[4096];
        for (int count = port.read(buffer); count >= 0; count = port.read(buffer)) {
            if (count > 0) {
                queue.put(new Input.Bytes(clock.now(), role, ByteBuffer.wrap(Arrays.copyOf(buffer, count))));
            }
        }
        throw new IOException("its port closed");
    }

    private void receive(DatagramSocket socket) throws IOException {
        byte[] buffer = new byte[LARGEST_DATAGRAM_BYTES];
        while (!socket.isClosed()) {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            socket.receive(packet);
            queue.put(new Input.Delivery(clock.now(), ByteBuffer.wrap(Arrays.copyOf(buffer, packet.getLength()))));
        }
    }

    @Override
    public @Nullable Input next() throws IOException, InterruptedException {
        if (nextTick.isAfter(end)) {
            return null;
        }
        // By arrival stamps, so that a loop that has fallen behind still sees nothing from the future.
        GpsTime deadline = nextTick.plus(DELIVERY_GRACE);
        Input input = queue.poll(deadline, clock.nanosUntil(deadline));
        if (input == null) {
            input = new Input.Tick(nextTick);
            nextTick = nextTick.plusSeconds(1);
        }
        return input;
    }

    @Override
    public void transmit(byte[] message) throws IOException {
        transmitter.send(new DatagramPacket(message, message.length, link.localAddress()));
    }

    @Override
    public List<MessageFate> closeLink() {
        link.close();
        return Input.fatesAmong(queue.drain());
    }

    @Override
    public void close() throws IOException {
        queue.interruptEdges();
        while (!opened.isEmpty()) {
            opened.removeFirst().close();
        }
    }
}
