package org.relnavbench.nav.crosslink;

/**
 * The target's measurements of one epoch. The byte layout is in docs/navigation.md.
 *
 * @param sequence counts the target's messages, modulo 2^32; it starts again when the target does, so order messages by
 *     their time
 */
public record CrosslinkMessage(long sequence, TrackedEpoch epoch) {
    public CrosslinkMessage {
        sequence &= 0xFFFF_FFFFL;
    }

    /** 18 bytes, and 18 for each satellite. A value too large for its field is sent as not measured. */
    public byte[] encode() {
        return CrosslinkCodec.encode(this);
    }

    public static CrosslinkMessage decode(byte[] bytes) throws CrosslinkFormatException {
        return CrosslinkCodec.decode(bytes);
    }
}
