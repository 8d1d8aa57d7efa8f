package org.relnavbench.link;

import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A datagram on its way through the handlers, with what they have decided about it so far. */
final class Message {
    /** The most that UDP carries over IPv4. */
    static final int MAX_BYTES = 65_507;

    final long number;
    final long sentNanos;
    /** Null on a virtual link. */
    final @Nullable InetSocketAddress destination;

    private final byte[] payload;
    // A set, so that two faults that hit the same bit do not mend it.
    private final BitSet flippedBits = new BitSet(0);

    boolean lost;
    int keptBytes;
    boolean hasCopy;
    /** From the start of its transmission to its arrival. */
    long delayNanos;
    /** From its arrival to its copy's. */
    long copyLagNanos;

    boolean transmitted;
    long bytesOnAir;
    /** The nominal time of its arrival, and later of its copy's. */
    long arrivalNanos;

    Message(long number, long sentNanos, byte[] payload, @Nullable InetSocketAddress destination) {
        this.number = number;
        this.sentNanos = sentNanos;
        this.payload = payload;
        this.destination = destination;
        keptBytes = payload.length;
    }

    int sizeBytes() {
        return payload.length;
    }

    void flip(int bit) {
        flippedBits.set(bit);
    }

    /** An error in a part that was cut off reaches nobody. */
    boolean corrupted() {
        return !flippedBits.isEmpty() && flippedBits.nextSetBit(0) < keptBytes * Byte.SIZE;
    }

    /** What the receiver gets, in an array of its own. */
    byte[] received() {
        byte[] bytes = Arrays.copyOf(payload, keptBytes);
        byte[] errors = flippedBits.toByteArray();
        for (int i = 0; i < Math.min(bytes.length, errors.length); i++) {
            bytes[i] ^= errors[i];
        }
        return bytes;
    }
}
