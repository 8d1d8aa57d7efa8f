package org.relnavbench.link;

/**
 * A datagram on its way through the handlers.
 *
 * @param nominalNanos when it is at the present handler by the profile, however late a real timer fires
 */
@SuppressWarnings("ArrayRecordComponent") // The link owns the array, and messages are never compared.
record Message(long number, long sentNanos, long nominalNanos, byte[] payload) {
    /** The most that UDP carries over IPv4. */
    static final int MAX_BYTES = 65_507;

    Message at(long nanos) {
        return new Message(number, sentNanos, nanos, payload);
    }

    int sizeBytes() {
        return payload.length;
    }
}
