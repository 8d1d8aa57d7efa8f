package org.relnavbench.receiver.ublox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.relnavbench.receiver.Records;
import org.relnavbench.testing.SharedData;

/** Takes real captures apart and builds frames, to make streams that no capture holds. */
final class Frames {
    static final int RAW = 0x10;
    static final int SFRB = 0x11;
    static final int SFRBX = 0x13;
    static final int RAWX = 0x15;

    private Frames() {}

    /** The frames of an undamaged capture. */
    static List<byte[]> of(String capture) throws IOException {
        byte[] bytes = Files.readAllBytes(SharedData.path(capture + ".ubx"));
        ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<byte[]> frames = new ArrayList<>();
        int at = 0;
        while (at + 8 <= bytes.length) {
            int length = view.getShort(at) == 0x62B5 ? 8 + view.getShort(at + 4) : 1;
            if (length > 1 && at + length <= bytes.length) {
                frames.add(Arrays.copyOfRange(bytes, at, at + length));
            }
            at += length;
        }
        return frames;
    }

    static boolean is(byte[] frame, int id) {
        return frame[2] == 2 && frame[3] == id;
    }

    static ByteBuffer payload(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] frame(int id, byte[] payload) {
        ByteBuffer frame = payload(payload.length + 8);
        frame.putShort((short) 0x62B5).put((byte) 2).put((byte) id);
        frame.putShort((short) payload.length).put(payload);
        return edited(frame.array(), unchanged -> {});
    }

    /** A copy with a changed payload and a checksum to match. */
    static byte[] edited(byte[] original, Consumer<ByteBuffer> change) {
        byte[] frame = original.clone();
        change.accept(ByteBuffer.wrap(frame).slice(6, frame.length - 8).order(ByteOrder.LITTLE_ENDIAN));
        byte a = 0;
        byte b = 0;
        for (int i = 2; i < frame.length - 2; i++) {
            a += frame[i];
            b += a;
        }
        frame[frame.length - 2] = a;
        frame[frame.length - 1] = b;
        return frame;
    }

    static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        parts.forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    static Records decode(List<byte[]> parts) {
        return Records.decode(new UbxDecoder(null), join(parts), () -> 4096);
    }
}
