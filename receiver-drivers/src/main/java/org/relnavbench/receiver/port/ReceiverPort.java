package org.relnavbench.receiver.port;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;

/** An open connection to a receiver. One thread may read while another writes or closes. */
public interface ReceiverPort extends Closeable {
    /**
     * Opens a serial port with 8 data bits, no parity, 1 stop bit and no flow control.
     *
     * @param path a device, a symbolic link to one, or a name such as {@code COM3}
     * @throws PortException if the port is missing, busy or not permitted
     */
    static ReceiverPort serial(String path, int baud) throws IOException {
        return SerialConnection.open(path, baud);
    }

    /**
     * Connects to a raw TCP port, such as a serial device server's.
     *
     * @throws PortException if there is no connection within five seconds
     */
    static ReceiverPort tcp(InetSocketAddress address) throws IOException {
        return TcpConnection.open(address);
    }

    /** The number of bytes read: 0 if none came within about 100 ms, and -1 once the port is unplugged or closed. */
    int read(byte[] buffer) throws IOException;

    /** Sends all the bytes. */
    void write(byte[] bytes) throws IOException;
}
