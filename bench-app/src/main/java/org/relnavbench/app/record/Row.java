package org.relnavbench.app.record;

import java.nio.ByteBuffer;

/**
 * A row of the table {@code inputs}.
 *
 * @param role empty unless it is about one receiver
 * @param data wraps a whole array
 */
record Row(long gpsNanos, String kind, String role, ByteBuffer data) {}
