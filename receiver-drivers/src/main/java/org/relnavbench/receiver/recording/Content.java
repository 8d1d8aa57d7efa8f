package org.relnavbench.receiver.recording;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.receiver.RecordingException;
import org.relnavbench.receiver.internal.FileProblems;

/** A file's bytes with all compression and any byte-order mark taken off. Every failure is a RecordingException. */
final class Content implements Closeable {
    /** The most that {@link #head} can show. */
    static final int MAX_HEAD_BYTES = 1 << 20;

    private static final int MAX_LAYERS = 3;
    private static final int MAX_EXPANSION = 500;
    private static final long FREE_EXPANSION_BYTES = 64L << 20;
    private static final int BUFFER_BYTES = 65_536;

    private final Layer stored;
    private final List<String> compressions = new ArrayList<>();
    private String name;
    private PushbackInputStream stream;
    private @Nullable ZipInputStream archive;
    private boolean cutOff;

    Content(Path file) throws RecordingException {
        name = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal("is a folder, not a file");
        }
        try {
            stored = new Layer(Files.newInputStream(file));
        } catch (IOException e) {
            throw new RecordingException(name + ": cannot be read: " + FileProblems.describe(e), e);
        }
        stream = new PushbackInputStream(stored, MAX_HEAD_BYTES);
    }

    /** Takes off whatever the first bytes announce, until they announce nothing more. */
    void unwrap() throws IOException {
        for (String kind = compression(); kind != null; kind = compression()) {
            if (compressions.size() == MAX_LAYERS) {
                throw refusal("is compressed more than " + MAX_LAYERS + " times over");
            }
            compressions.add(0, kind);
            try {
                stream = new PushbackInputStream(new Layer(expand(kind)), MAX_HEAD_BYTES);
            } catch (EOFException e) {
                throw new RecordingException(name + ": is cut off in its " + kind + " header", e);
            } catch (ZipException | IllegalArgumentException e) {
                throw damaged(e, 0);
            }
        }
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            stream.skipNBytes(3);
        } else if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            narrowIfText();
        }
    }

    /** A capture may begin anywhere, so two bytes alone do not make it UTF-16. */
    private void narrowIfText() throws IOException {
        byte[] head = head(6);
        int high = head[0] == (byte) 0xFF ? 3 : 2;
        if (head.length == 6 && head[high] == 0 && head[high + 2] == 0) {
            stream = new PushbackInputStream(new Utf16Stream(stream, StandardCharsets.UTF_16), MAX_HEAD_BYTES);
        }
    }

    private @Nullable String compression() throws IOException {
        if (startsWith('B', 'Z', 'h') || startsWith(0xFD, '7', 'z', 'X', 'Z') || startsWith('7', 'z', 0xBC, 0xAF)) {
            throw refusal(
                    "is compressed with bzip2, xz or 7-Zip; unpack it first (gzip, .Z and zip are read as they are)");
        }
        if (startsWith(0x1F, 0x8B, 8)) {
            return "gzip";
        }
        if (startsWith(0x1F, 0x9D)) {
            return ".Z";
        }
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6) ? "zip" : null;
    }

    private InputStream expand(String kind) throws IOException {
        if (kind.equals("gzip")) {
            return new GZIPInputStream(stream, BUFFER_BYTES);
        }
        InputStream buffered = new BufferedInputStream(stream, BUFFER_BYTES);
        if (kind.equals(".Z")) {
            return new UnixCompressStream(buffered);
        }
        ZipInputStream zip = new ZipInputStream(buffered, StandardCharsets.ISO_8859_1);
        String entry = nextFile(zip);
        if (entry == null) {
            throw refusal("is a zip archive with no file in it, or cut off before the first");
        }
        name += " (" + entry + ")";
        archive = archive == null ? zip : archive;
        return zip;
    }

    private @Nullable String nextFile(ZipInputStream zip) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            String path = entry.getName();
            if (!entry.isDirectory() && !path.startsWith("__MACOSX/") && !path.endsWith(".DS_Store")) {
                return path.replaceAll("\\p{Cntrl}", "?");
            }
            new Layer(zip).transferTo(OutputStream.nullOutputStream()); // skips it within the limit
        }
        return null;
    }

    private boolean startsWith(int... magic) throws IOException {
        byte[] head = head(magic.length);
        for (int i = 0; i < magic.length; i++) {
            if (i == head.length || head[i] != (byte) magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** The first bytes, which stay to be read. */
    byte[] head(int length) throws IOException {
        byte[] head = stream.readNBytes(length);
        stream.unread(head);
        return head;
    }

    InputStream stream() {
        return stream;
    }

    /** The path, and the entry if it is an archive. */
    String name() {
        return name;
    }

    /** Innermost first. */
    List<String> compressions() {
        return compressions;
    }

    /** Whether compressed data ended early. */
    boolean isCutOff() {
        return cutOff;
    }

    /** At the end: a further file in the archive, or null. */
    @Nullable
    String unreadEntry() throws IOException {
        try {
            return archive == null || cutOff ? null : nextFile(archive);
        } catch (EOFException | ZipException | IllegalArgumentException e) {
            return "one that is damaged";
        }
    }

    RecordingException refusal(String cause) {
        return new RecordingException(name + ": " + cause);
    }

    private RecordingException damaged(Exception cause, long position) {
        return new RecordingException(
                name + ": the compressed data cannot be unpacked past byte " + position + " of the contents: "
                        + cause.getMessage(),
                cause);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** Counts a stream's bytes, bounds them, and turns an early end into a plain one. */
    private final class Layer extends BlockStream {
        private final InputStream source;
        private long position;
        private boolean ended;

        Layer(InputStream source) {
            this.source = source;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = ended ? -1 : readSource(bytes, offset, length);
            ended = count < 0;
            position += Math.max(count, 0);
            if (position > FREE_EXPANSION_BYTES + MAX_EXPANSION * stored.position) {
                throw refusal("unpacks to more than " + MAX_EXPANSION + " times its size, which no recording does");
            }
            return count;
        }

        private int readSource(byte[] bytes, int offset, int length) throws IOException {
            try {
                return source.read(bytes, offset, length);
            } catch (RecordingException e) {
                throw e;
            } catch (EOFException e) {
                cutOff = true;
                return -1;
            } catch (ZipException e) {
                // A zip entry that is stored, not deflated, reports its early end this way.
                if ("unexpected EOF".equals(e.getMessage())) {
                    cutOff = true;
                    return -1;
                }
                throw damaged(e, position);
            } catch (IOException e) {
                throw new RecordingException(
                        name + ": cannot be read at byte " + position + ": " + FileProblems.describe(e), e);
            }
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
