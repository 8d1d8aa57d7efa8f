package org.relnavbench.link;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;

/** A UDP program on loopback. */
final class Peer implements AutoCloseable {
    static final InetSocketAddress FREE_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final DatagramSocket socket = new DatagramSocket(FREE_PORT);
    private final DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);

    Peer() throws IOException {
        socket.setSoTimeout(30_000);
    }

    InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    void send(InetSocketAddress to, byte... payload) throws IOException {
        socket.send(new DatagramPacket(payload, payload.length, to));
    }

    byte[] receive() throws IOException {
        socket.receive(packet);
        return Arrays.copyOf(packet.getData(), packet.getLength());
    }

    InetSocketAddress lastSender() {
        return (InetSocketAddress) packet.getSocketAddress();
    }

    @Override
    public void close() {
        socket.close();
    }
}
