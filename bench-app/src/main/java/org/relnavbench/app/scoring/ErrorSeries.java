package org.relnavbench.app.scoring;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A growing list of errors, in floats so that days of them fit a small heap. */
final class ErrorSeries {
    private static final Axis[] AXES = Axis.values();

    private float[] values = new float[0];
    private int size;

    void add(ErrorVector error) {
        if (values.length == size * AXES.length) {
            values = Arrays.copyOf(values, (size + size / 2 + 1024) * AXES.length);
        }
        for (int axis = 0; axis < AXES.length; axis++) {
            values[size * AXES.length + axis] = (float) error.along(AXES[axis]);
        }
        size++;
    }

    int size() {
        return size;
    }

    Statistics statistics(Axis axis, IntPredicate chosen) {
        int column = Arrays.asList(AXES).indexOf(axis);
        return Statistics.of(IntStream.range(0, size)
                .filter(chosen)
                .mapToDouble(row -> values[row * AXES.length + column])
                .toArray());
    }
}
