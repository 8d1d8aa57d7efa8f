package org.relnavbench.app.settings;

import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a value as one line of YAML that reads back the same from any working folder. */
final class FlowYaml {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i)null$)-?[\\w./][\\w./%+-]*");
    private static final Pattern FILE_KEY = Pattern.compile("(.*\\.)?(file|trace|constellation|trajectory)(\\[\\d+])?");

    private FlowYaml() {}

    static String of(String key, Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar(FILE_KEY.matcher(key).matches() ? absolute(scalar) : scalar.text());
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(item -> of(key, item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": "
                            + of(entry.getKey(), entry.getValue().value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return "null";
    }

    private static String absolute(Node.Scalar name) {
        try {
            return name.origin().folder().resolve(name.text()).toAbsolutePath().toString();
        } catch (InvalidPathException e) {
            // Whoever reads it as a file's name refuses it, with its place.
            return name.text();
        }
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.codePoints().mapToObj(FlowYaml::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        if (character == '"' || character == '\\') {
            return "\\" + Character.toString(character);
        }
        if (character >= ' ' && character <= '~') {
            return Character.toString(character);
        }
        return String.format(Locale.ROOT, character > 0xFFFF ? "\\U%08x" : "\\u%04x", character);
    }
}
