package org.relnavbench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One command, run as a user would type it, and the means to read what it left. */
record Invocation(int status, String out, String err) {
    /** Lists among the arguments are spread out. */
    static Invocation bench(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Bench.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments)
                        .flatMap(each -> (each instanceof List<?> list ? list : List.of(each)).stream())
                        .map(String::valueOf)
                        .toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    Invocation expect(int expected) {
        assertThat(status).as("exit status after:%n%s%s", err, out).isEqualTo(expected);
        assertThat(err).doesNotContain("Exception", "\tat ");
        return this;
    }

    static JsonNode summary(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    /** A number that must be in the summary. */
    static double figure(Path folder, String pointer) throws IOException {
        JsonNode node = summary(folder).at(pointer);
        assertThat(node.isNumber()).as(pointer).isTrue();
        return node.doubleValue();
    }

    static List<CSVRecord> rows(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
        }
    }

    static Vector3D vector(CSVRecord row, String pattern) {
        return new Vector3D(
                Double.parseDouble(row.get(pattern.formatted("x"))),
                Double.parseDouble(row.get(pattern.formatted("y"))),
                Double.parseDouble(row.get(pattern.formatted("z"))));
    }
}
