package org.relnavbench.receiver.live;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.relnavbench.receiver.internal.WireText;

/** A command of the user's own, sent to the receiver as it is. */
public final class ReceiverCommand {
    private static final int MAX_BYTES = 4096;

    private final String text;
    private final byte[] bytes;

    private ReceiverCommand(String text, byte[] bytes) {
        if (text.isBlank() || bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException("a command must have 1 to " + MAX_BYTES + " bytes");
        }
        this.text = text;
        this.bytes = bytes;
    }

    /**
     * One line, to which a carriage return and a line feed are added.
     *
     * @throws IllegalArgumentException unless it is all printable ASCII, so that it cannot be two commands
     */
    public static ReceiverCommand text(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) < ' ' || line.charAt(i) > '~') {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "character %d of the command, U+%04X, is a control character or not ASCII; give such a command in hex",
                        i + 1,
                        line.codePointAt(i)));
            }
        }
        return new ReceiverCommand(line, WireText.line(line));
    }

    /**
     * A whole frame, checksum included, such as {@code B5 62 0A 04 00 00 0E 34}. Spaces are optional.
     *
     * @throws IllegalArgumentException unless it is pairs of hexadecimal digits
     */
    public static ReceiverCommand hex(String digits) {
        String packed = digits.replaceAll("\\s", "");
        if (packed.length() % 2 != 0 || !packed.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException(
                    "a hex command is pairs of the digits 0 to 9 and A to F, such as B5 62 0A 04");
        }
        byte[] bytes = HexFormat.of().parseHex(packed);
        return new ReceiverCommand(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes), bytes);
    }

    byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReceiverCommand command && Arrays.equals(bytes, command.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return text;
    }
}
