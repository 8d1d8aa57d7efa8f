package org.relnavbench.receiver.lnav.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ten 24-bit data words of one LNAV subframe (IS-GPS-200, 20.3.2). */
public final class Subframe {
    public static final int WORDS = 10;

    private static final int PREAMBLE = 0x8B;
    private static final int DATA_MASK = 0xFF_FFFF;
    private static final int SUBFRAMES_PER_WEEK = 100_800;

    /** Table 20-XIV: the data bits in each of D25 to D30. */
    private static final int[] PARITY_DATA = {
        bits(1, 2, 3, 5, 6, 10, 11, 12, 13, 14, 17, 18, 20, 23),
        bits(2, 3, 4, 6, 7, 11, 12, 13, 14, 15, 18, 19, 21, 24),
        bits(1, 3, 4, 5, 7, 8, 12, 13, 14, 15, 16, 19, 20, 22),
        bits(2, 4, 5, 6, 8, 9, 13, 14, 15, 16, 17, 20, 21, 23),
        bits(1, 3, 5, 6, 7, 9, 10, 14, 15, 16, 17, 18, 21, 22, 24),
        bits(3, 5, 6, 8, 9, 10, 11, 13, 15, 19, 22, 23, 24)
    };

    /** The same table: the parity bits that take in the previous word's D29, and its D30. */
    private static final int PARITY_WITH_D29 = 0b101001;

    private static final int PARITY_WITH_D30 = 0b010110;

    private final int[] words = new int[WORDS];

    private Subframe(int[] source, int shift) {
        for (int i = 0; i < WORDS; i++) {
            words[i] = (source[i] >> shift) & DATA_MASK;
        }
    }

    /** From words whose parity the receiver has checked and removed; null if they are no LNAV subframe. */
    public static @Nullable Subframe ofData(int[] words) {
        Subframe subframe = new Subframe(words, 0);
        return subframe.isWellFormed() ? subframe : null;
    }

    /** The same from 30 bytes, three to a word. */
    public static @Nullable Subframe ofBytes(ByteBuffer bytes, int start) {
        int[] words = new int[WORDS];
        for (int i = 0; i < 3 * WORDS; i++) {
            words[i / 3] = (words[i / 3] << 8) | Byte.toUnsignedInt(bytes.get(start + i));
        }
        return ofData(words);
    }

    /**
     * From 30-bit words whose data bits are upright; null if the parity fails or they are no LNAV subframe. The parity
     * bits may be as broadcast or, as u-blox gives them, inverted along with the data, but one way throughout.
     */
    public static @Nullable Subframe ofWordsWithParity(int[] words) {
        Subframe subframe = new Subframe(words, 6);
        return subframe.isWellFormed() && (parityHolds(words, 0x3F) || parityHolds(words, 0)) ? subframe : null;
    }

    private static boolean parityHolds(int[] words, int inversion) {
        int previous = 0; // every subframe ends in two zeros
        for (int word : words) {
            int parity = 0;
            for (int mask : PARITY_DATA) {
                parity = (parity << 1) | (Integer.bitCount((word >> 6) & mask) & 1);
            }
            boolean d29 = (previous & 2) != 0;
            boolean d30 = (previous & 1) != 0;
            parity ^= (d29 ? PARITY_WITH_D29 : 0) ^ (d30 ? PARITY_WITH_D30 : 0);
            if ((word & 0x3F) != (d30 ? parity ^ inversion : parity)) {
                return false;
            }
            previous = parity;
        }
        return true;
    }

    private static int bits(int... numbers) {
        int mask = 0;
        for (int number : numbers) {
            mask |= 1 << (24 - number);
        }
        return mask;
    }

    private boolean isWellFormed() {
        return unsigned(1, 1, 8) == PREAMBLE && id() >= 1 && id() <= 5 && unsigned(2, 1, 17) < SUBFRAMES_PER_WEEK;
    }

    /** Whether all but the telemetry and handover words are the same. */
    boolean hasSameData(Subframe other) {
        return Arrays.equals(words, 2, WORDS, other.words, 2, WORDS);
    }

    int id() {
        return (int) unsigned(2, 20, 3);
    }

    /** The handover word's time of week, which is that of the subframe's end. */
    int secondsOfWeek() {
        return 6 * (int) unsigned(2, 1, 17);
    }

    /** A field by word and bit, both counted from 1 as in the specification. It may run on into the next word. */
    long unsigned(int word, int bit, int length) {
        return aligned(word, bit) >>> (Long.SIZE - length);
    }

    long signed(int word, int bit, int length) {
        return aligned(word, bit) >> (Long.SIZE - length);
    }

    private long aligned(int word, int bit) {
        long pair = ((long) words[word - 1] << 24) | (word < WORDS ? words[word] : 0);
        return pair << (15 + bit);
    }
}
