package org.relnavbench.app.trace;

import java.util.Arrays;

/** Rows of floats, in blocks so that growing copies nothing and readers need no lock. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
public final class Table<C extends Enum<C>> {
    private static final int BLOCK_ROWS = 1024;

    private final int width;
    private final Log<float[]> blocks = new Log<>();
    private float[] block;
    private volatile int size;

    Table(Class<C> columns) {
        width = columns.getEnumConstants().length;
        block = newBlock();
    }

    private float[] newBlock() {
        float[] empty = new float[BLOCK_ROWS * width];
        Arrays.fill(empty, Float.NaN);
        blocks.add(empty);
        return empty;
    }

    /** In the row that is being written, whose cells are NaN until they are set. */
    void set(C column, double value) {
        block[(size % BLOCK_ROWS) * width + column.ordinal()] = (float) value;
    }

    void endRow() {
        int next = size + 1;
        if (next % BLOCK_ROWS == 0) {
            block = newBlock();
        }
        size = next;
    }

    public int size() {
        return size;
    }

    /** NaN outside the table. */
    public double get(C column, int row) {
        return row < 0 || row >= size
                ? Double.NaN
                : blocks.get(row / BLOCK_ROWS)[(row % BLOCK_ROWS) * width + column.ordinal()];
    }

    public Series column(C column) {
        return Series.of(this::size, row -> get(column, row));
    }
}
