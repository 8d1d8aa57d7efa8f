package org.relnavbench.receiver.port;

import java.io.IOException;

/** A port cannot be opened. The message names the port and the cause, and is fit to show as it is. */
public final class PortException extends IOException {
    private static final long serialVersionUID = 1;

    /** What stands in the way. */
    public enum Kind {
        MISSING,
        BUSY,
        NOT_PERMITTED,
        UNREACHABLE,
        /** It is there, but is not what the address says, or cannot be set as asked. */
        UNUSABLE
    }

    private final Kind kind;

    public PortException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    PortException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}
