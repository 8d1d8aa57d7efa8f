package org.relnavbench.app.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Progress on standard error: one line that is redrawn on a terminal, and a new one now and then in a log. */
final class StatusLine {
    private static final int BAR_CELLS = 16;
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final boolean terminal = Boolean.getBoolean("bench.terminal");
    private final long intervalNanos = (terminal ? Duration.ofMillis(100) : Duration.ofSeconds(10)).toNanos();
    private long dueNanoTime = System.nanoTime();
    private boolean drawn;

    StatusLine(PrintWriter err) {
        this.err = err;
    }

    /** Callers ask first, so that they do not format lines that are never shown. */
    boolean isDue() {
        return System.nanoTime() - dueNanoTime >= 0;
    }

    synchronized void show(String text) {
        dueNanoTime = System.nanoTime() + intervalNanos;
        if (terminal) {
            err.print("\r" + String.format(Locale.ROOT, "%-" + WIDTH + "." + WIDTH + "s", text));
            drawn = true;
        } else {
            err.println(text);
        }
        err.flush();
    }

    static String bar(double share) {
        int filled = (int) (Math.min(Math.max(share, 0), 1) * BAR_CELLS);
        return "[" + "#".repeat(filled) + ".".repeat(BAR_CELLS - filled) + "]"
                + String.format(Locale.ROOT, "%4d%%", (int) (100 * share));
    }

    void warn(String warning) {
        say("warning: " + warning);
    }

    /** A line that stays. Any thread may call it. */
    synchronized void say(String line) {
        clear();
        err.println(line);
        err.flush();
    }

    synchronized void clear() {
        if (drawn) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
            drawn = false;
        }
    }
}
