package org.relnavbench.receiver.live;

import com.fazecast.jSerialComm.SerialPort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relnavbench.receiver.port.PortException;

/** Finds a serial port by its USB device's serial number, which stays the same when the path does not. */
final class UsbPorts {
    private UsbPorts() {}

    static String pathOf(String serialNumber) throws PortException {
        Map<String, String> attached = new LinkedHashMap<>();
        try {
            for (SerialPort port : SerialPort.getCommPorts()) {
                // macOS lists every port a second time, for dialling in.
                if (port.getVendorID() > 0 && !port.getSystemPortName().startsWith("tty.")) {
                    attached.put(port.getSystemPortPath(), String.valueOf(port.getSerialNumber()));
                }
            }
        } catch (LinkageError e) {
            throw new PortException(PortException.Kind.UNUSABLE, "cannot list the serial ports: " + e.getMessage());
        }
        return choose(serialNumber, attached);
    }

    /** From the serial numbers by path. */
    static String choose(String serialNumber, Map<String, String> attached) throws PortException {
        List<String> paths = attached.keySet().stream()
                .filter(path -> serialNumber.equalsIgnoreCase(attached.get(path)))
                .sorted()
                .toList();
        if (paths.isEmpty()) {
            String others = attached.entrySet().stream()
                    .map(port -> port.getValue() + " at " + port.getKey())
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new PortException(
                    PortException.Kind.MISSING,
                    "no serial port has the USB serial number " + serialNumber + "; "
                            + (others.isEmpty() ? "no USB serial port is attached" : "attached are " + others));
        }
        if (paths.size() > 1) {
            throw new PortException(
                    PortException.Kind.UNUSABLE,
                    "the USB serial number " + serialNumber + " belongs to several ports (" + String.join(", ", paths)
                            + "); name one by its path");
        }
        return paths.get(0);
    }
}
