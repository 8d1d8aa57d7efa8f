package org.relnavbench.receiver.septentrio.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.relnavbench.receiver.internal.Crc;
import org.relnavbench.receiver.internal.FrameFormat;

/** An SBF block: {@code $@}, a CRC-16 of all that follows it, the block's number, and its whole length. */
final class SbfFraming implements FrameFormat {
    private static final int HEADER_BYTES = 8;

    /** Far more than any block that is read. */
    private static final int MAX_BYTES = 32_768;

    private static final Crc CRC = new Crc(16, 0x1021);

    @Override
    public boolean mayStartWith(byte first) {
        return first == '$';
    }

    @Override
    public int frameLength(byte[] bytes, int start, int available) {
        if (available > 1 && bytes[start + 1] != '@') {
            return NO_FRAME;
        }
        if (available < HEADER_BYTES) {
            return NEED_MORE;
        }
        int length = unsignedShort(bytes, start + 6);
        return length < HEADER_BYTES || length % 4 != 0 || length > MAX_BYTES ? BAD_HEADER : length;
    }

    @Override
    public boolean checksumHolds(byte[] bytes, int start, int length) {
        return CRC.of(bytes, start + 4, length - 4) == unsignedShort(bytes, start + 2);
    }

    /** Without the revision, since revisions only add fields. Leaves the block little-endian. */
    static int number(ByteBuffer block) {
        return block.order(ByteOrder.LITTLE_ENDIAN).getShort(4) & 0x1FFF;
    }

    private static int unsignedShort(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8);
    }
}
