package org.relnavbench.receiver.skytraq.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.relnavbench.receiver.internal.FrameFormat;

/** A SkyTraq frame: A0 A1, a 16-bit length, the payload from its id on, the payload's exclusive or, and a line end. */
final class SkytraqFraming implements FrameFormat {
    static final int HEADER_BYTES = 4;
    static final int OVERHEAD_BYTES = HEADER_BYTES + 3;

    /** Extended raw measurements of 255 channels. */
    private static final int MAX_PAYLOAD_BYTES = 14 + 255 * 31;

    @Override
    public boolean mayStartWith(byte first) {
        return first == (byte) 0xA0;
    }

    @Override
    public int frameLength(byte[] bytes, int start, int available) {
        if (available > 1 && bytes[start + 1] != (byte) 0xA1) {
            return NO_FRAME;
        }
        if (available < HEADER_BYTES) {
            return NEED_MORE;
        }
        int payload = ((bytes[start + 2] & 0xFF) << 8) | (bytes[start + 3] & 0xFF);
        return payload == 0 || payload > MAX_PAYLOAD_BYTES ? BAD_HEADER : payload + OVERHEAD_BYTES;
    }

    @Override
    public boolean checksumHolds(byte[] bytes, int start, int length) {
        int end = start + length;
        return bytes[end - 2] == '\r'
                && bytes[end - 1] == '\n'
                && checksum(bytes, start + HEADER_BYTES, end - 3) == bytes[end - 3];
    }

    static ByteBuffer payload(ByteBuffer frame) {
        return frame.slice(HEADER_BYTES, frame.limit() - OVERHEAD_BYTES);
    }

    static byte[] frame(int... payload) {
        ByteBuffer frame = ByteBuffer.allocate(OVERHEAD_BYTES + payload.length);
        frame.putShort((short) 0xA0A1).putShort((short) payload.length);
        Arrays.stream(payload).forEach(value -> frame.put((byte) value));
        return frame.put(checksum(frame.array(), HEADER_BYTES, frame.position()))
                .putShort((short) 0x0D0A)
                .array();
    }

    private static byte checksum(byte[] bytes, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            value ^= bytes[i];
        }
        return (byte) value;
    }
}
