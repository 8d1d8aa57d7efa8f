package org.relnavbench.receiver.live;

import java.util.Locale;

/** How a live receiver is doing. */
public enum ReceiverState {
    /** The port is open, but no epoch has come through it yet. A receiver sends none until it knows the time. */
    CONNECTING,
    STREAMING,
    /** The port is open, but the epochs have stopped. */
    STALE,
    /** The port is gone, and is tried again until it is back; or the file has ended. */
    DISCONNECTED;

    /** The name in files and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
