package org.relnavbench.receiver.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** Narrows UTF-16 text to one byte a character, which keeps its columns. */
final class Utf16Stream extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[8192];

    Utf16Stream(InputStream input, Charset byteOrder) {
        reader = new InputStreamReader(input, byteOrder);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = reader.read(characters, 0, Math.min(length, characters.length));
        for (int i = 0; i < count; i++) {
            bytes[offset + i] = (byte) (characters[i] < 0x80 ? characters[i] : '?');
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
