package org.relnavbench.receiver.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.ReceiverData;

/** The records of one file, in one format. */
public interface RecordSource {
    /** Null at the end. */
    @Nullable
    ReceiverData next() throws IOException;

    String format();

    /** At the end of a file that gave nothing of use: why, as a phrase to follow the file's name. */
    String whyEmpty();

    /** At the end: where the file was cut off, or null if the format shows no sign of it. */
    @Nullable
    String cutOff();

    /** At the end: a summary of what was damaged and left out, or null. */
    @Nullable
    String damage();

    /** At the end: why the records' dates may be wrong, or null. */
    default @Nullable String doubt() {
        return null;
    }
}
