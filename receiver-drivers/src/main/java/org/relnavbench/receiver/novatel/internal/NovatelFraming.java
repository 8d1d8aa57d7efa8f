package org.relnavbench.receiver.novatel.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.relnavbench.receiver.internal.FrameFormat;

/** A NovAtel log: binary from AA 44 12, or ASCII from {@code #} to {@code *}. Both end in the same 32-bit CRC. */
final class NovatelFraming implements FrameFormat {
    static final int CRC_BYTES = 4;
    static final int CRC_DIGITS = 8;
    static final int MAX_BYTES = 32_768;

    private static final int MIN_HEADER_BYTES = 28;
    private static final int MIN_NAME_LENGTH = 4;
    private static final int MAX_NAME_LENGTH = 40;
    private static final int[] TABLE =
            IntStream.range(0, 256).map(NovatelFraming::tableEntry).toArray();

    @Override
    public boolean mayStartWith(byte first) {
        return first == (byte) 0xAA || first == '#';
    }

    @Override
    public boolean isTrailer(byte next) {
        return next == '\r' || next == '\n';
    }

    @Override
    public int frameLength(byte[] bytes, int start, int available) {
        if (bytes[start] == '#') {
            return asciiLength(bytes, start, available);
        }
        if ((available > 1 && bytes[start + 1] != 0x44) || (available > 2 && bytes[start + 2] != 0x12)) {
            return NO_FRAME;
        }
        if (available < 10) {
            return NEED_MORE;
        }
        int header = bytes[start + 3] & 0xFF;
        int length = header + ((bytes[start + 8] & 0xFF) | ((bytes[start + 9] & 0xFF) << 8)) + CRC_BYTES;
        return header < MIN_HEADER_BYTES || length > MAX_BYTES ? BAD_HEADER : length;
    }

    private static int asciiLength(byte[] bytes, int start, int available) {
        int at = 1;
        while (at < available && at <= MAX_NAME_LENGTH && isNameCharacter(bytes[start + at])) {
            at++;
        }
        if (at < available && (at <= MIN_NAME_LENGTH || bytes[start + at] != ',')) {
            return NO_FRAME;
        }
        for (; at < available; at++) {
            byte next = bytes[start + at];
            if (next == '*') {
                return at + 1 + CRC_DIGITS;
            }
            // Whatever starts another frame ends this one, so a cut line holds nothing up.
            if (next < ' ' || next == '#' || at == MAX_BYTES) {
                return BAD_HEADER;
            }
        }
        return NEED_MORE;
    }

    private static boolean isNameCharacter(byte next) {
        return (next >= 'A' && next <= 'Z') || (next >= '0' && next <= '9') || next == '_';
    }

    @Override
    public boolean checksumHolds(byte[] bytes, int start, int length) {
        if (bytes[start] != '#') {
            return crc(bytes, start, start + length) == 0;
        }
        int digits = start + length - CRC_DIGITS;
        return HexFormat.of()
                .toHexDigits(crc(bytes, start + 1, digits - 1))
                .equalsIgnoreCase(new String(bytes, digits, CRC_DIGITS, StandardCharsets.ISO_8859_1));
    }

    /** The polynomial of zip's CRC-32, without the inversions at either end. */
    private static int crc(byte[] bytes, int start, int end) {
        int value = 0;
        for (int i = start; i < end; i++) {
            value = (value >>> 8) ^ TABLE[(value ^ bytes[i]) & 0xFF];
        }
        return value;
    }

    private static int tableEntry(int index) {
        int value = index;
        for (int bit = 0; bit < 8; bit++) {
            value = (value >>> 1) ^ ((value & 1) != 0 ? 0xEDB88320 : 0);
        }
        return value;
    }
}
