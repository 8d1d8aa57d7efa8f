package org.relnavbench.app.session;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Holds HotSpot's optimising compiler back until closed. It keeps a core for up to a second at a time, and on a small
 * computer a solution then waits some milliseconds for its turn. The quick compiler's code is fast enough for real time.
 */
final class CompilerPause implements AutoCloseable {
    private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

    private final boolean held;

    /** Does nothing unless wanted, or on a Java that has no such switch. */
    CompilerPause(boolean wanted) {
        held = wanted && hold();
    }

    boolean isHeld() {
        return held;
    }

    private static boolean hold() {
        try {
            Path file = Files.writeString(Files.createTempFile("relnav-bench-", ".json"), DIRECTIVE);
            try {
                return command("compilerDirectivesAdd", "\"" + file + "\"").contains("1 compiler directives added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns Java's answer, which is empty if it has no such command. */
    private static String command(String name, String... arguments) {
        boolean bare = arguments.length == 0;
        try {
            return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            name,
                            bare ? new Object[0] : new Object[] {arguments},
                            bare ? new String[0] : new String[] {String[].class.getName()}));
        } catch (JMException | JMRuntimeException e) {
            return "";
        }
    }

    @Override
    public void close() {
        if (held) {
            command("compilerDirectivesRemove");
        }
    }
}
