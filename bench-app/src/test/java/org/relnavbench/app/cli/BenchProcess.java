package org.relnavbench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The bench as a process of its own, for what cannot happen to a test's JVM. */
final class BenchProcess {
    private BenchProcess() {}

    static List<String> command(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Bench.class.getName()));
        Arrays.stream(arguments)
                .flatMap(each -> (each instanceof List<?> list ? list : List.of(each)).stream())
                .forEach(each -> command.add(each.toString()));
        return command;
    }

    /** With both of its outputs in one file. */
    static Process start(List<String> command, Path printed) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
    }
}
