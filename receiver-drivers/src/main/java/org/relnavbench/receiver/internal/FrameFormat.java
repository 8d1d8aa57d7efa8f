package org.relnavbench.receiver.internal;

/** How one protocol marks, measures and checks its frames. */
public interface FrameFormat {
    /** No frame starts here. */
    int NO_FRAME = -1;

    /** A frame may start here, but its header is not complete yet. */
    int NEED_MORE = -2;

    /** A frame starts here, but its header cannot be right. */
    int BAD_HEADER = -3;

    boolean mayStartWith(byte first);

    /** Whether the byte, straight after a good frame, is part of it: a line end that need not be waited for. */
    default boolean isTrailer(byte next) {
        return false;
    }

    /**
     * The whole length of the frame at {@code start}, or one of the constants above. The format must bound the length,
     * because that bounds the scanner's memory and its work per byte.
     */
    int frameLength(byte[] bytes, int start, int available);

    boolean checksumHolds(byte[] bytes, int start, int length);
}
