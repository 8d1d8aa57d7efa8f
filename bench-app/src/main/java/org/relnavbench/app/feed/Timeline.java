package org.relnavbench.app.feed;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.loop.Input;
import org.relnavbench.nav.gps.GpsTime;

/** Every input but the link's, known in advance, in order of time. */
public interface Timeline extends Closeable {
    /** The first tick, and the origin of the link's times. */
    GpsTime start();

    /** Null at the end. */
    @Nullable
    Input next() throws IOException;

    @Override
    default void close() throws IOException {}
}
