package org.relnavbench.link;

/** The bytes that a link layer adds to a message: a header, then padding to whole cells with a header each. */
record Framing(int overheadBytes, int cellBytes, int cellOverheadBytes) {
    static final Setting<Framing> SETTING = new Setting<>("framing", new Framing(0, 0, 0));

    private static final int MAX_OVERHEAD_BYTES = 1024;

    Framing {
        Checks.range("framing overhead in bytes", overheadBytes, -MAX_OVERHEAD_BYTES, MAX_OVERHEAD_BYTES);
        Checks.range("cell size in bytes", cellBytes, 0, Message.MAX_BYTES);
        Checks.range("cell overhead in bytes", cellOverheadBytes, -cellBytes, MAX_OVERHEAD_BYTES);
        if (cellBytes == 0 && cellOverheadBytes != 0) {
            throw new IllegalArgumentException("a cell overhead needs a cell size");
        }
    }

    long bytesOnAir(int sizeBytes) {
        long bytes = Math.max(0, sizeBytes + overheadBytes);
        return cellBytes == 0 ? bytes : (bytes + cellBytes - 1) / cellBytes * (cellBytes + cellOverheadBytes);
    }
}
