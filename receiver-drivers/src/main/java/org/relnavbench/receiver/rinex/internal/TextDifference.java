package org.relnavbench.receiver.rinex.internal;

import java.util.Arrays;

/** Compact RINEX text, given as changes to its last value: a blank keeps a character and an ampersand blanks it. */
final class TextDifference {
    private byte[] text = new byte[0];
    private int length;

    void clear() {
        length = 0;
    }

    /** Applies the current line from the given column on. */
    void apply(Lines lines, int column) {
        int count = lines.length() - column;
        if (count > length) {
            if (count > text.length) {
                text = Arrays.copyOf(text, count);
            }
            Arrays.fill(text, length, count, (byte) ' ');
            length = count;
        }
        for (int i = 0; i < count; i++) {
            char change = lines.at(column + i);
            if (change != ' ') {
                text[i] = (byte) (change == '&' ? ' ' : change);
            }
        }
    }

    char at(int index) {
        return index >= 0 && index < length ? (char) (text[index] & 0xFF) : ' ';
    }

    void blank(int index) {
        if (index < length) {
            text[index] = ' ';
        }
    }

    void standInFor(Lines lines) {
        lines.substitute(text, length);
    }
}
