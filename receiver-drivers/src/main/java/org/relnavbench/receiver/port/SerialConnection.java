package org.relnavbench.receiver.port;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import org.relnavbench.receiver.port.PortException.Kind;

/** A serial port, through jSerialComm. */
final class SerialConnection implements ReceiverPort {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final int READ_TIMEOUT_MILLIS = 100;

    private static final Reason MISSING = new Reason(Kind.MISSING, "it does not exist; check the path and the cable");
    private static final Reason BUSY = new Reason(Kind.BUSY, "it is in use by another program");
    private static final Reason NOT_SERIAL = new Reason(Kind.UNUSABLE, "it is not a serial device");

    private record Reason(Kind kind, String text) {}

    private final String path;
    private final SerialPort port;

    /** jSerialComm goes on calling an unplugged port open. */
    private volatile boolean ended;

    private SerialConnection(String path, SerialPort port) {
        this.path = path;
        this.port = port;
    }

    static SerialConnection open(String path, int baud) throws IOException {
        if (baud <= 0) {
            throw refusal(path, new Reason(Kind.UNUSABLE, baud + " is not a baud rate"));
        }
        File device = new File(path);
        // Given a missing path, jSerialComm would try a device of the same name in /dev: perhaps another receiver.
        if (!WINDOWS && !device.exists()) {
            throw refusal(path, MISSING);
        }
        if (!WINDOWS && (device.isFile() || device.isDirectory())) {
            throw refusal(path, NOT_SERIAL);
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(WINDOWS ? path : device.getCanonicalPath());
        } catch (SerialPortInvalidPortException e) {
            throw refusal(path, MISSING).causedBy(e);
        } catch (LinkageError e) {
            throw refusal(path, new Reason(Kind.UNUSABLE, "jSerialComm's native library does not load on this system"))
                    .causedBy(e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        if (!port.openPort()) {
            int code = port.getLastErrorCode();
            // jSerialComm gives "no such file" for a port that this process has open already.
            if (code == 2 && !WINDOWS && device.exists()) {
                throw refusal(
                        path,
                        new Reason(Kind.BUSY, "it is in use by this program already; is it named for two receivers?"));
            }
            throw refusal(path, WINDOWS ? windowsReason(code) : posixReason(code));
        }
        return new SerialConnection(path, port);
    }

    private static Reason posixReason(int errno) {
        return switch (errno) {
            case 2, 6, 19 -> MISSING;
            case 1, 13 ->
                new Reason(
                        Kind.NOT_PERMITTED,
                        "permission denied; join the group that owns the device (often dialout) and log in again");
            case 11, 16, 35 -> BUSY;
            case 22 -> new Reason(Kind.UNUSABLE, "it does not accept this baud rate");
            case 25 -> NOT_SERIAL;
            default -> new Reason(Kind.UNUSABLE, "system error " + errno);
        };
    }

    private static Reason windowsReason(int code) {
        return switch (code) {
            case 2, 3 -> MISSING;
            case 5, 32 -> BUSY;
            default -> new Reason(Kind.UNUSABLE, "system error " + code);
        };
    }

    private static PortException refusal(String path, Reason reason) {
        return new PortException(reason.kind, "cannot open serial port " + path + ": " + reason.text);
    }

    @Override
    public int read(byte[] buffer) {
        int count = ended ? -1 : port.readBytes(buffer, buffer.length);
        if (count < 0) {
            ended = true;
            return -1;
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        int done = 0;
        while (done < bytes.length) {
            int count = ended ? -1 : port.writeBytes(bytes, bytes.length - done, done);
            if (count <= 0) {
                throw new IOException("cannot write to serial port " + path + ": it is unplugged or closed");
            }
            done += count;
        }
    }

    @Override
    public void close() {
        ended = true;
        port.closePort();
    }
}
