package org.relnavbench.app.loop;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.link.MessageFate;

/** The loop's surroundings: a clock, two receivers, the link and truth. Only the loop's thread calls it. */
public interface Feed extends Closeable {
    /** The next input, waiting for it if need be; null at the end of the run. */
    @Nullable
    Input next() throws IOException, InterruptedException;

    /** Puts a message of the target's on the link, now. */
    void transmit(byte[] message) throws IOException;

    /** Shuts the link, and returns the fates that {@link #next} has not. */
    List<MessageFate> closeLink();
}
