package org.relnavbench.receiver;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.live.ReceiverProtocol;

/** What Jazzer calls. The first byte chooses the protocol and the second the size of the reads. */
public final class DecoderFuzzTarget {
    private static final GpsTime DATE = GpsTime.parse("2020-01-01T12:00:00");

    private DecoderFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 2) {
            ReceiverProtocol[] protocols = ReceiverProtocol.values();
            check(
                    protocols[(input[0] & 0xFF) % protocols.length],
                    Arrays.copyOfRange(input, 2, input.length),
                    1 + (input[1] & 0xFF));
        }
    }

    /** Mends the checksums, which would otherwise keep nearly every change away from the decoder proper. */
    static void check(ReceiverProtocol protocol, byte[] bytes, int chunk) {
        int at = 0;
        while (at < bytes.length) {
            int length = Wire.length(protocol, bytes, at);
            if (length > 0) {
                ByteBuffer.wrap(bytes).put(at, Wire.sealed(protocol, Arrays.copyOfRange(bytes, at, at + length)));
            }
            at += Math.max(length, 1);
        }
        ReceiverDecoder whole = protocol.newDecoder(DATE);
        ReceiverDecoder split = protocol.newDecoder(DATE);
        if (!Records.decode(whole, bytes, () -> bytes.length).equals(Records.decode(split, bytes, () -> chunk))
                || !whole.counts().equals(split.counts())) {
            throw new AssertionError(
                    protocol + " depends on the size of the reads: " + whole.counts() + split.counts());
        }
        if (whole.counts().skippedBytes() < 0 || whole.counts().skippedBytes() > bytes.length) {
            throw new AssertionError(protocol + " miscounts " + bytes.length + " bytes: " + whole.counts());
        }
    }
}
