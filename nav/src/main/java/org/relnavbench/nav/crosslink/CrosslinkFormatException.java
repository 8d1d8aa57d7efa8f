package org.relnavbench.nav.crosslink;

/** The bytes are not an intact crosslink message of a known version. */
public final class CrosslinkFormatException extends Exception {
    private static final long serialVersionUID = 1;

    CrosslinkFormatException(String message) {
        super(message);
    }
}
