package org.relnavbench.app.record;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;

/** Writes the values of a row's data: big-endian numbers, and texts as a length and UTF-8. */
final class Packer {
    private ByteBuffer buffer = ByteBuffer.allocate(512);

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }

    Packer flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    Packer integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Packer wide(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Packer numbers(double... values) {
        ByteBuffer out = room(Double.BYTES * values.length);
        for (double value : values) {
            out.putDouble(value);
        }
        return this;
    }

    Packer vector(Vector3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    Packer time(GpsTime time) {
        return wide(time.nanos());
    }

    /** A length of -1 stands for null. */
    Packer text(@Nullable String text) {
        if (text == null) {
            return integer(-1);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
        return this;
    }

    Packer duration(@Nullable Duration duration) {
        flag(duration != null);
        return duration == null ? this : wide(duration.toNanos());
    }

    /** What was written since the last call. */
    ByteBuffer take() {
        byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
        buffer.clear();
        return ByteBuffer.wrap(bytes);
    }
}
