package org.relnavbench.app.record;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;

/** Reads what a {@link Packer} wrote. Damaged data give an unchecked exception. */
final class Unpacker {
    private final ByteBuffer buffer;

    Unpacker(ByteBuffer data) {
        buffer = data.duplicate();
    }

    boolean hasMore() {
        return buffer.hasRemaining();
    }

    boolean flag() {
        return buffer.get() != 0;
    }

    int integer() {
        return buffer.getInt();
    }

    long wide() {
        return buffer.getLong();
    }

    double number() {
        return buffer.getDouble();
    }

    Vector3 vector() {
        return new Vector3(number(), number(), number());
    }

    GpsTime time() {
        return new GpsTime(wide());
    }

    @Nullable
    String textOrNull() {
        int length = integer();
        if (length < 0) {
            return null;
        }
        if (length > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    String text() {
        return Objects.requireNonNull(textOrNull());
    }

    @Nullable
    Duration duration() {
        return flag() ? Duration.ofNanos(wide()) : null;
    }

    /** Choices are stored by their labels, which outlast any change to their order. */
    static <T> T labelled(String label, T[] choices, Function<T, String> labelOf) {
        for (T choice : choices) {
            if (labelOf.apply(choice).equals(label)) {
                return choice;
            }
        }
        throw new IllegalArgumentException("'" + label + "' is not known");
    }
}
