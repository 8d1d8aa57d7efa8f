package org.relnavbench.receiver.recording;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written as its block read alone. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** The JDK's gzip stream looks for a further member only if this is positive, and copes if there is none. */
    @Override
    public final int available() {
        return 1;
    }
}
