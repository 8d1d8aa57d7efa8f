package org.relnavbench.receiver.ublox.internal;

import org.relnavbench.receiver.internal.FrameFormat;

/** A UBX frame: B5 62, class, id, a 16-bit length, the payload, and a Fletcher checksum of all but the first two. */
public final class UbxFraming implements FrameFormat {
    public static final int HEADER_BYTES = 6;
    public static final int OVERHEAD_BYTES = HEADER_BYTES + 2;

    /** RXM-RAWX with 255 measurements. */
    private static final int MAX_PAYLOAD_BYTES = 16 + 255 * 32;

    @Override
    public boolean mayStartWith(byte first) {
        return first == (byte) 0xB5;
    }

    @Override
    public int frameLength(byte[] bytes, int start, int available) {
        if (available > 1 && bytes[start + 1] != 0x62) {
            return NO_FRAME;
        }
        if (available < HEADER_BYTES) {
            return NEED_MORE;
        }
        // There is no class 0, and a run of zeros would pass the checksum.
        if (bytes[start + 2] == 0) {
            return NO_FRAME;
        }
        int payload = (bytes[start + 4] & 0xFF) | ((bytes[start + 5] & 0xFF) << 8);
        return payload > MAX_PAYLOAD_BYTES ? BAD_HEADER : payload + OVERHEAD_BYTES;
    }

    @Override
    public boolean checksumHolds(byte[] bytes, int start, int length) {
        int end = start + length - 2;
        int checksum = checksum(bytes, start, end);
        return bytes[end] == (byte) checksum && bytes[end + 1] == (byte) (checksum >> 8);
    }

    /** Of the frame from {@code start} up to its checksum at {@code end}; the first byte is the low one. */
    static int checksum(byte[] bytes, int start, int end) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = start + 2; i < end; i++) {
            sum += bytes[i];
            sumOfSums += sum;
        }
        return (sum & 0xFF) | ((sumOfSums & 0xFF) << 8);
    }
}
