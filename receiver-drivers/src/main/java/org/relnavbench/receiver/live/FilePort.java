package org.relnavbench.receiver.live;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relnavbench.receiver.internal.FileProblems;
import org.relnavbench.receiver.port.PortException;
import org.relnavbench.receiver.port.ReceiverPort;

/** A capture in place of a receiver. Its end looks like an unplug. */
final class FilePort implements ReceiverPort {
    private final InputStream input;

    private FilePort(InputStream input) {
        this.input = input;
    }

    static FilePort open(Path file) throws PortException {
        String start = "cannot open the capture " + file + ": ";
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new PortException(PortException.Kind.UNUSABLE, start + "it is not an ordinary file");
        }
        try {
            return new FilePort(Files.newInputStream(file));
        } catch (IOException e) {
            throw new PortException(
                    e instanceof AccessDeniedException ? PortException.Kind.NOT_PERMITTED : PortException.Kind.MISSING,
                    start + FileProblems.describe(e));
        }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return input.read(buffer);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        throw new IOException("a capture takes no commands");
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
