package org.relnavbench.link;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The two non-blocking sockets of a UDP link. With only one, the destination's replies would be sent back to it. */
record UdpSockets(DatagramChannel inbound, InetSocketAddress local, DatagramChannel outbound) implements Closeable {
    /** Asked for to ride out bursts; the system may grant less. */
    private static final int BUFFER_BYTES = 4 << 20;

    static UdpSockets open(InetSocketAddress listen, InetSocketAddress to) throws IOException {
        if (to.isUnresolved() || to.getPort() == 0) {
            throw new IOException(
                    "cannot send to " + describe(to) + (to.isUnresolved() ? ": unknown host" : ": it needs a port"));
        }
        DatagramChannel inbound = bind(listen, "cannot listen on " + describe(listen));
        try {
            InetSocketAddress local = (InetSocketAddress) inbound.getLocalAddress();
            if (feedsItself(local, to)) {
                throw new IOException("cannot send to " + describe(to) + ": the link itself listens there");
            }
            InetSocketAddress from =
                    to.getAddress().isLoopbackAddress() ? new InetSocketAddress(to.getAddress(), 0) : null;
            return new UdpSockets(inbound, local, bind(from, "cannot send to " + describe(to)));
        } catch (IOException e) {
            inbound.close();
            throw e;
        }
    }

    /** Sends at once, or returns false if the system has no room. Netty's own write would queue without bound. */
    static boolean send(DatagramChannel socket, byte[] payload, InetSocketAddress to) throws IOException {
        try {
            return socket.send(ByteBuffer.wrap(payload), to) == payload.length;
        } catch (IOException e) {
            throw new IOException("cannot send to " + describe(to) + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            inbound.close();
        } finally {
            outbound.close();
        }
    }

    private static boolean feedsItself(InetSocketAddress local, InetSocketAddress to) {
        return local.getPort() == to.getPort()
                && (local.getAddress().equals(to.getAddress())
                        || to.getAddress().isAnyLocalAddress()
                        || (local.getAddress().isAnyLocalAddress()
                                && to.getAddress().isLoopbackAddress()));
    }

    private static DatagramChannel bind(@Nullable InetSocketAddress address, String complaint) throws IOException {
        if (address != null && address.isUnresolved()) {
            throw new IOException(complaint + ": unknown host");
        }
        DatagramChannel socket = DatagramChannel.open();
        try {
            socket.setOption(StandardSocketOptions.SO_RCVBUF, BUFFER_BYTES)
                    .setOption(StandardSocketOptions.SO_SNDBUF, BUFFER_BYTES)
                    .bind(address)
                    .configureBlocking(false);
            return socket;
        } catch (IOException | UnsupportedAddressTypeException e) {
            socket.close();
            throw new IOException(complaint + ": " + Objects.toString(e.getMessage(), "unsupported address"), e);
        }
    }

    private static String describe(InetSocketAddress address) {
        return address.getHostString() + ":" + address.getPort();
    }
}
