package org.relnavbench.receiver.internal;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relnavbench.receiver.DecoderCounts;

/**
 * Finds one protocol's frames among noise and other protocols.
 *
 * <p>Every header is followed at once, and the first frame to end with a good checksum wins. So a false header never
 * delays or swallows the frames behind it, whatever length it claims, and how the input is split makes no difference.
 */
public final class FrameScanner {
    private static final int SLICE_BYTES = 16_384;

    /** Takes the frames whose checksums hold. */
    public interface Handler {
        /**
         * Reads one frame.
         *
         * @param frame from its first byte to its checksum; valid only during the call
         * @return false if the contents show that the frame is damaged after all
         */
        boolean handle(ByteBuffer frame);
    }

    private final FrameFormat format;
    private final Deque<Candidate> byStart = new ArrayDeque<>();
    private final Queue<Candidate> byEnd = new PriorityQueue<>();
    private byte[] buffer = new byte[2 * SLICE_BYTES];

    // Positions in the stream: bufferStart <= settled <= searched <= received.
    private long bufferStart;
    private long settled;
    private long searched;
    private long received;

    private long lastGoodEnd = -1;
    private long frames;
    private long damagedFrames;
    private long goodBytes;

    public FrameScanner(FrameFormat format) {
        this.format = format;
    }

    /** What the reader makes of the first good frame that it does not answer with null. */
    public static <T> @Nullable T first(FrameFormat format, byte[] bytes, Function<ByteBuffer, @Nullable T> reader) {
        List<T> found = new ArrayList<>();
        new FrameScanner(format).accept(bytes, 0, bytes.length, frame -> {
            T value = reader.apply(frame);
            if (value != null) {
                found.add(value);
            }
            return true;
        });
        return found.isEmpty() ? null : found.get(0);
    }

    public void accept(byte[] bytes, int offset, int length, Handler handler) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        while (done < length) {
            int slice = Math.min(SLICE_BYTES, length - done);
            append(bytes, offset + done, slice);
            scan(handler);
            done += slice;
        }
    }

    /** Gives up on unfinished frames. They are cut off rather than damaged, so only their bytes are counted. */
    public void finish() {
        byStart.clear();
        byEnd.clear();
        searched = received;
        settled = received;
    }

    public DecoderCounts counts() {
        return new DecoderCounts(frames, damagedFrames, settled - goodBytes);
    }

    private void append(byte[] bytes, int offset, int length) {
        if (index(received) + length > buffer.length) {
            int kept = (int) (received - settled);
            System.arraycopy(buffer, index(settled), buffer, 0, kept);
            bufferStart = settled;
            if (kept + length > buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * (kept + length));
            }
        }
        System.arraycopy(bytes, offset, buffer, index(received), length);
        received += length;
    }

    private void scan(Handler handler) {
        while (true) {
            findHeaders();
            Candidate next = byEnd.peek();
            if (next == null || next.end > received) {
                break;
            }
            byEnd.remove();
            if (format.checksumHolds(buffer, index(next.start), next.length())) {
                deliver(next, handler);
            } else {
                next.failed = true;
            }
        }
        // A failure counts only once no earlier frame can turn out to contain it as mere payload.
        while (!byStart.isEmpty() && byStart.getFirst().failed) {
            byStart.removeFirst();
            damagedFrames++;
        }
        settled = byStart.isEmpty() ? searched : byStart.getFirst().start;
    }

    /** Notes the headers up to the point where the next frame would end. */
    private void findHeaders() {
        passTrailer();
        Candidate next = byEnd.peek();
        int available = index(received);
        int stop = next == null ? available : Math.min(available, index(next.end));
        int at = index(searched);
        for (; at < stop; at++) {
            int length = format.mayStartWith(buffer[at])
                    ? format.frameLength(buffer, at, available - at)
                    : FrameFormat.NO_FRAME;
            if (length == FrameFormat.NEED_MORE) {
                break;
            }
            if (length != FrameFormat.NO_FRAME) {
                Candidate candidate = new Candidate(bufferStart + at, bufferStart + at + length);
                byStart.add(candidate);
                if (length == FrameFormat.BAD_HEADER) {
                    candidate.failed = true;
                } else {
                    byEnd.add(candidate);
                    stop = Math.min(stop, at + length);
                }
            }
        }
        searched = bufferStart + at;
    }

    private void passTrailer() {
        while (searched == lastGoodEnd && searched < received && format.isTrailer(buffer[index(searched)])) {
            searched++;
            lastGoodEnd++;
            goodBytes++;
        }
    }

    private void deliver(Candidate frame, Handler handler) {
        while (byStart.removeFirst().start < frame.start) {
            damagedFrames++;
        }
        byStart.clear();
        byEnd.clear();
        searched = frame.end;
        if (handler.handle(ByteBuffer.wrap(buffer).slice(index(frame.start), frame.length()))) {
            frames++;
            goodBytes += frame.length();
            lastGoodEnd = frame.end;
        } else {
            damagedFrames++;
        }
        settled = frame.end;
    }

    private int index(long position) {
        return (int) (position - bufferStart);
    }

    private static final class Candidate implements Comparable<Candidate> {
        final long start;
        final long end;
        boolean failed;

        Candidate(long start, long end) {
            this.start = start;
            this.end = end;
        }

        int length() {
            return (int) (end - start);
        }

        @Override
        public int compareTo(Candidate other) {
            return end != other.end ? Long.compare(end, other.end) : Long.compare(start, other.start);
        }
    }
}
