package org.relnavbench.receiver.port;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.relnavbench.receiver.internal.FileProblems;

/** A receiver behind a raw TCP port. */
final class TcpConnection implements ReceiverPort {
    private static final int CONNECT_TIMEOUT_MILLIS = 5000;
    private static final int READ_TIMEOUT_MILLIS = 100;

    private final String name;
    private final Socket socket;

    private TcpConnection(String name, Socket socket) {
        this.name = name;
        this.socket = socket;
    }

    static TcpConnection open(InetSocketAddress address) throws IOException {
        String name = address.getHostString() + ":" + address.getPort();
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            socket.setSoTimeout(READ_TIMEOUT_MILLIS);
            socket.connect(address, CONNECT_TIMEOUT_MILLIS);
        } catch (IOException e) {
            socket.close();
            String reason = e instanceof UnknownHostException ? "unknown host" : FileProblems.describe(e);
            throw new PortException(
                            PortException.Kind.UNREACHABLE, "cannot connect to the receiver at " + name + ": " + reason)
                    .causedBy(e);
        }
        return new TcpConnection(name, socket);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        try {
            return socket.getInputStream().read(buffer);
        } catch (SocketTimeoutException quiet) {
            return 0;
        } catch (SocketException resetOrClosed) {
            return -1;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw new IOException("cannot write to the receiver at " + name + ": " + FileProblems.describe(e), e);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
