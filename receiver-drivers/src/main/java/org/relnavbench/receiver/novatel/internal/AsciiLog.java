package org.relnavbench.receiver.novatel.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.relnavbench.receiver.internal.WireText;

/** An ASCII log taken apart. Its body is repacked as the binary log's, so that both have one reader. */
final class AsciiLog {
    private static final int HEADER_FIELDS = 10;

    private final String[] header;
    private final String body;

    AsciiLog(ByteBuffer frame) {
        String text = WireText.field(frame, 1, frame.limit() - 2 - NovatelFraming.CRC_DIGITS);
        int semicolon = text.indexOf(';');
        header = Arrays.copyOf(text.substring(0, Math.max(semicolon, 0)).split(",", -1), HEADER_FIELDS);
        body = text.substring(semicolon + 1);
    }

    /** Empty if the header is incomplete. */
    String name() {
        return header[HEADER_FIELDS - 1] == null ? "" : header[0];
    }

    boolean knowsTime() {
        return !header[4].equals("UNKNOWN");
    }

    int week() {
        return Integer.parseInt(header[5]);
    }

    double secondsOfWeek() {
        return Double.parseDouble(header[6]);
    }

    String[] fields() {
        return body.split(",", -1);
    }

    /** @throws IllegalArgumentException if the fields do not fit the layout */
    ByteBuffer binaryBody(LogType type) {
        String[] fields = fields();
        int repeated = fields.length - type.layout.length();
        int group = type.repeatedLayout.length();
        if (repeated < 0 || (group == 0 ? repeated != 0 : repeated % group != 0)) {
            throw new IllegalArgumentException("wrong number of fields");
        }
        String layout = type.layout + type.repeatedLayout.repeat(group == 0 ? 0 : repeated / group);
        ByteBuffer binary = ByteBuffer.allocate(Double.BYTES * fields.length + body.length())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < fields.length; i++) {
            String field = fields[i];
            switch (layout.charAt(i)) {
                case 's' -> binary.putShort(Short.parseShort(field));
                case 'i' -> binary.putInt(Integer.parseInt(field));
                case 'x' -> binary.putInt(Integer.parseUnsignedInt(field, 16));
                case 'b' -> binary.putInt(field.equals("TRUE") ? 1 : 0);
                case 'f' -> binary.putFloat(Float.parseFloat(field));
                case 'd' -> binary.putDouble(Double.parseDouble(field));
                default -> binary.put(HexFormat.of().parseHex(field));
            }
        }
        return binary.flip();
    }
}
