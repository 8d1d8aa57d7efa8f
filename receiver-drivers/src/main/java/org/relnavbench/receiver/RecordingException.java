package org.relnavbench.receiver;

import java.io.IOException;

/** A recorded file cannot be used. The message names the file, the place and the cause, and is fit to show as it is. */
public final class RecordingException extends IOException {
    private static final long serialVersionUID = 1;

    public RecordingException(String message) {
        super(message);
    }

    public RecordingException(String message, Throwable cause) {
        super(message, cause);
    }
}
