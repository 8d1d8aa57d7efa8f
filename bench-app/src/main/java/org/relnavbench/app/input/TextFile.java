package org.relnavbench.app.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Opens users' text files: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, plain or gzipped. */
public final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFile() {}

    /** The whole of a small file. */
    public static String read(Path file, long limitBytes) {
        try (BufferedReader reader = open(file, limitBytes)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** A reader that fails once it has passed {@code limitBytes} of uncompressed text. */
    public static BufferedReader open(Path file, long limitBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "this is a folder, not a file");
        }
        InputStream raw = Files.newInputStream(file);
        try {
            BufferedInputStream bytes = new BufferedInputStream(new Limited(raw, limitBytes));
            byte[] sample = peek(bytes);
            if (sample.length > 1 && sample[0] == 0x1F && sample[1] == (byte) 0x8B) {
                bytes = new BufferedInputStream(new Limited(new GZIPInputStream(bytes), limitBytes));
                sample = peek(bytes);
            }
            BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, charset(sample)));
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    private static byte[] peek(BufferedInputStream bytes) throws IOException {
        bytes.mark(SAMPLE_BYTES);
        byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
        bytes.reset();
        return sample;
    }

    private static Charset charset(byte[] sample) {
        if (sample.length > 1) {
            // Our files start with an ASCII character, so without a mark its zero byte gives the order away.
            if ((sample[0] == (byte) 0xFF && sample[1] == (byte) 0xFE) || (sample[0] != 0 && sample[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((sample[0] == (byte) 0xFE && sample[1] == (byte) 0xFF) || sample[0] == 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean isUtf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static final class Limited extends InputStream {
        private final InputStream source;
        private final long limitBytes;
        private long count;

        Limited(InputStream source, long limitBytes) {
            this.source = source;
            this.limitBytes = limitBytes;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = source.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > limitBytes) {
                throw new IOException(String.format(Locale.ROOT, "larger than the limit of %d MiB", limitBytes >> 20));
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
