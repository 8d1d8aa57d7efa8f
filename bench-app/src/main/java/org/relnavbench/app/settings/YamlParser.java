package org.relnavbench.app.settings;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML text into nodes. It composes and never constructs, so a tag cannot create an object. */
final class YamlParser {
    private static final int MOST_LEVELS = 30;

    /** Counted with aliases expanded, which is what a few lines of nested aliases would blow up. */
    private static final int MOST_VALUES = 100_000;

    private final IntFunction<String> placeOfLine;
    private final Path folder;
    private int values;

    private YamlParser(IntFunction<String> placeOfLine, Path folder) {
        this.placeOfLine = placeOfLine;
        this.folder = folder;
    }

    static Node parse(String text, IntFunction<String> placeOfLine, Path folder) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MOST_LEVELS);
        options.setMergeOnCompose(true);
        try {
            // Text pasted from a web page has no-break spaces, which YAML takes for part of a word.
            var root = new Yaml(options).compose(new StringReader(text.replace('\u00A0', ' ')));
            return root == null
                    ? new Node.Absent(new Origin(placeOfLine.apply(1), folder))
                    : new YamlParser(placeOfLine, folder).convert(root, 0);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw new BadInputException(placeOfLine.apply(line), "not valid YAML: " + e.getProblem() + context);
        } catch (YAMLException e) {
            throw new BadInputException(placeOfLine.apply(1), "not usable as YAML: " + e.getMessage());
        }
    }

    private Origin origin(org.yaml.snakeyaml.nodes.Node yaml) {
        return new Origin(placeOfLine.apply(yaml.getStartMark().getLine() + 1), folder);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node yaml, int level) {
        Origin origin = origin(yaml);
        if (++values > MOST_VALUES || level > MOST_LEVELS) {
            throw new BadInputException(
                    origin.place(), "past the limit of " + MOST_VALUES + " values and " + MOST_LEVELS + " levels");
        }
        if (yaml instanceof SequenceNode sequence) {
            List<Node> items = new ArrayList<>();
            sequence.getValue().forEach(item -> items.add(convert(item, level + 1)));
            return new Node.Sequence(origin, List.copyOf(items));
        }
        if (yaml instanceof MappingNode mapping) {
            return new Node.Mapping(origin, entries(mapping, level));
        }
        return Tag.NULL.equals(yaml.getTag())
                ? new Node.Absent(origin)
                : new Node.Scalar(origin, ((ScalarNode) yaml).getValue());
    }

    private Map<String, Node.Entry> entries(MappingNode mapping, int level) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Origin origin = origin(tuple.getKeyNode());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new BadInputException(origin.place(), "a key must be a plain name");
            }
            Node.Entry entry = new Node.Entry(key.getValue(), origin, convert(tuple.getValueNode(), level + 1));
            if (entries.put(Spelling.normal(key.getValue()), entry) != null) {
                throw new BadInputException(origin.place(), "the key '" + key.getValue() + "' appears twice");
            }
        }
        return entries;
    }
}
