package org.relnavbench.receiver.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Text as receivers send and take it, one byte to a character. */
public final class WireText {
    private WireText() {}

    public static String of(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** A field of fixed size, up to its first zero byte. */
    public static String field(ByteBuffer bytes, int start, int size) {
        byte[] field = new byte[size];
        bytes.get(start, field);
        String text = of(field);
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }

    public static byte[] line(String command) {
        return (command + "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Whether the bytes are one line of printable text. */
    public static boolean isLine(byte[] bytes) {
        return of(bytes).matches("[ -~]+\r?\n");
    }
}
