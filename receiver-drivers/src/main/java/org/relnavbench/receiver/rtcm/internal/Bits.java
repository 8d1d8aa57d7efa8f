package org.relnavbench.receiver.rtcm.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads a message's fields in order, most significant bit first. Past the end it gives zeros, and remembers it. */
final class Bits {
    private final byte[] bytes;
    private int position;

    Bits(ByteBuffer frame) {
        bytes = new byte[frame.limit() - RtcmFraming.OVERHEAD_BYTES];
        frame.get(RtcmFraming.HEADER_BYTES, bytes);
    }

    long unsigned(int length) {
        long value = 0;
        for (int end = position + length; position < end; position++) {
            int index = position >> 3;
            value = (value << 1) | (index < bytes.length ? (bytes[index] >> (7 - (position & 7))) & 1 : 0);
        }
        return value;
    }

    /** An unsigned field of fewer than 32 bits. */
    int number(int length) {
        return (int) unsigned(length);
    }

    long signed(int length) {
        return (unsigned(length) << (Long.SIZE - length)) >> (Long.SIZE - length);
    }

    /** A signed field whose lowest value means "not measured", which becomes NaN. */
    double measured(int length) {
        long value = signed(length);
        return value == -(1L << (length - 1)) ? Double.NaN : (double) value;
    }

    double[] measured(int count, int length) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> measured(length));
        return values;
    }

    int[] numbers(int count, int length) {
        int[] values = new int[count];
        Arrays.setAll(values, i -> number(length));
        return values;
    }

    void skip(int length) {
        position += length;
    }

    /** Whether the fields read so far fit the message, and only zero padding follows them. */
    boolean endsHere() {
        boolean clean = position <= Byte.SIZE * bytes.length;
        for (int i = (position + 7) >> 3; i < bytes.length; i++) {
            clean &= bytes[i] == 0;
        }
        return clean;
    }
}
