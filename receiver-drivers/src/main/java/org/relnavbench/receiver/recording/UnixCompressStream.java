package org.relnavbench.receiver.recording;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/**
 * Expands the LZW coding of Unix {@code compress} (.Z). Orekit's filter is not used: it sizes its table from an
 * unchecked header byte, and recurses once per byte of a sequence, so a damaged file can exhaust heap or stack.
 */
final class UnixCompressStream extends BlockStream {
    private static final int MIN_WIDTH = 9;
    private static final int MAX_WIDTH = 16;
    private static final int LITERALS = 256;
    private static final int CLEAR = 256;

    private final InputStream input;
    private final int maxWidth;
    private final boolean clears;
    private final char[] prefixes = new char[1 << MAX_WIDTH];
    private final byte[] suffixes = new byte[1 << MAX_WIDTH];

    /** The current code's bytes, which are found last first, from {@code sequenceStart} to the end. */
    private final byte[] sequence = new byte[1 << MAX_WIDTH];

    private int sequenceStart = sequence.length;

    /** Codes come in groups of eight, and a change of width abandons the rest of the group. */
    private final byte[] group = new byte[MAX_WIDTH + 2];

    private int groupBits;
    private int bit;
    private int width = MIN_WIDTH;
    private int free;
    private int previous = -1;
    private byte previousFirst;

    UnixCompressStream(InputStream input) throws IOException {
        this.input = input;
        byte[] header = input.readNBytes(3);
        if (header.length < 3) {
            throw new EOFException();
        }
        maxWidth = header[2] & 0x1F;
        clears = (header[2] & 0x80) != 0;
        if (maxWidth < MIN_WIDTH || maxWidth > MAX_WIDTH) {
            throw new ZipException("codes of " + maxWidth + " bits");
        }
        free = clears ? CLEAR + 1 : LITERALS;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (done < length && (sequenceStart < sequence.length || expandNext())) {
            int count = Math.min(length - done, sequence.length - sequenceStart);
            System.arraycopy(sequence, sequenceStart, bytes, offset + done, count);
            sequenceStart += count;
            done += count;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    private boolean expandNext() throws IOException {
        int code = nextCode();
        while (clears && code == CLEAR) {
            changeWidth(MIN_WIDTH);
            free = CLEAR + 1;
            previous = -1;
            code = nextCode();
        }
        if (code < 0) {
            return false;
        }
        if (code > free || (previous < 0 && code >= LITERALS)) {
            throw new ZipException("a code that was never defined");
        }
        int link = code;
        if (code == free) {
            sequence[--sequenceStart] = previousFirst;
            link = previous;
        }
        for (; link >= LITERALS; link = prefixes[link]) {
            sequence[--sequenceStart] = suffixes[link];
        }
        previousFirst = (byte) link;
        sequence[--sequenceStart] = previousFirst;
        if (previous >= 0 && free < 1 << maxWidth) {
            prefixes[free] = (char) previous;
            suffixes[free++] = previousFirst;
        }
        previous = code;
        return true;
    }

    private int nextCode() throws IOException {
        if (free >= 1 << width && width < maxWidth) {
            changeWidth(width + 1);
        }
        if (bit + width > groupBits) {
            groupBits = 8 * input.readNBytes(group, 0, width);
            bit = 0;
            if (groupBits < width) {
                return -1;
            }
        }
        int at = bit / 8;
        int bits = (group[at] & 0xFF) | ((group[at + 1] & 0xFF) << 8) | ((group[at + 2] & 0xFF) << 16);
        int code = (bits >> (bit % 8)) & ((1 << width) - 1);
        bit += width;
        return code;
    }

    private void changeWidth(int newWidth) {
        width = newWidth;
        groupBits = 0;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
