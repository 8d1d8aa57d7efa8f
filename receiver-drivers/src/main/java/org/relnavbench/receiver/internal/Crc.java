package org.relnavbench.receiver.internal;

/** A cyclic redundancy check that starts from zero and takes the most significant bit first. */
public final class Crc {
    private final int[] table = new int[256];
    private final int width;

    /** For a polynomial without its leading term. */
    public Crc(int width, int polynomial) {
        this.width = width;
        for (int i = 0; i < table.length; i++) {
            int value = i << 24;
            for (int bit = 0; bit < 8; bit++) {
                value = (value << 1) ^ (value < 0 ? polynomial << (Integer.SIZE - width) : 0);
            }
            table[i] = value;
        }
    }

    public int of(byte[] bytes, int start, int length) {
        int value = 0;
        for (int i = start; i < start + length; i++) {
            value = (value << 8) ^ table[((value >>> 24) ^ bytes[i]) & 0xFF];
        }
        return value >>> (Integer.SIZE - width);
    }
}
