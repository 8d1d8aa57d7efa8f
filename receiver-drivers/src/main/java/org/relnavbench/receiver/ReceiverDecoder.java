package org.relnavbench.receiver;

import java.util.function.Consumer;
import org.relnavbench.nav.gps.ReceiverData;

/**
 * Turns one receiver's bytes into measurements and ephemerides. The output does not depend on how the bytes are split
 * into calls, and no input makes a decoder throw. A decoder is for one thread.
 */
public interface ReceiverDecoder {
    /** Takes the next bytes and hands over everything that they complete. */
    void accept(byte[] bytes, int offset, int length, Consumer<ReceiverData> out);

    /** Marks the end of the input: hands over what was held back, and counts an unfinished frame as skipped. */
    void finish(Consumer<ReceiverData> out);

    DecoderCounts counts();
}
