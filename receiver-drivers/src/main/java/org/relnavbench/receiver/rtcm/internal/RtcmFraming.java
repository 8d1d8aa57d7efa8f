package org.relnavbench.receiver.rtcm.internal;

import org.relnavbench.receiver.internal.Crc;
import org.relnavbench.receiver.internal.FrameFormat;

/** An RTCM 3 frame: D3, six zero bits, a ten-bit length, the message, and a CRC-24Q of all before it. */
final class RtcmFraming implements FrameFormat {
    static final int HEADER_BYTES = 3;
    static final int OVERHEAD_BYTES = HEADER_BYTES + 3;

    private static final Crc CRC = new Crc(24, 0x864CFB);

    @Override
    public boolean mayStartWith(byte first) {
        return first == (byte) 0xD3;
    }

    @Override
    public int frameLength(byte[] bytes, int start, int available) {
        if (available > 1 && (bytes[start + 1] & 0xFC) != 0) {
            return NO_FRAME;
        }
        if (available < HEADER_BYTES + 2) {
            return NEED_MORE;
        }
        int length = (bytes[start + 1] << 8) | (bytes[start + 2] & 0xFF);
        int type = ((bytes[start + 3] & 0xFF) << 4) | ((bytes[start + 4] & 0xFF) >> 4);
        // The preamble is so short that other protocols are full of it; they should not all count as damaged frames.
        boolean assigned = (type >= 1001 && type <= 1399) || type >= 4001;
        return length == 0 || (length >= 2 && assigned) ? length + OVERHEAD_BYTES : NO_FRAME;
    }

    @Override
    public boolean checksumHolds(byte[] bytes, int start, int length) {
        return CRC.of(bytes, start, length) == 0;
    }
}
