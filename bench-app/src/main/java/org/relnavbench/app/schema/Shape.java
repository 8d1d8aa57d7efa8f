package org.relnavbench.app.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relnavbench.app.settings.Dimension;

/** What a value may be, in JSON Schema's draft 7, which is what editors know. Any value may be left empty. */
final class Shape {
    static final Shape TEXT = typed("string", "number", "boolean");
    static final Shape FLAG = typed("boolean", "string").changed(json -> json.put("pattern", "^(yes|no|on|off)$"));
    static final Shape ANYTHING = new Shape(JsonNodeFactory.instance.objectNode());
    static final Shape TIME = quantity(Dimension.TIME);
    static final Shape LENGTH = quantity(Dimension.LENGTH);
    static final Shape SPEED = quantity(Dimension.SPEED);
    static final Shape ANGLE = quantity(Dimension.ANGLE);
    static final Shape SHARE = quantity(Dimension.SHARE);
    static final Shape NUMBER = quantity(Dimension.NUMBER);
    static final Shape INTEGER = typed("integer");
    static final Shape FORMAT = integer(1, 1);

    private final ObjectNode json;

    private Shape(ObjectNode json) {
        this.json = json;
    }

    private static Shape typed(String... types) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode names = json.putArray("type");
        Stream.of(types).forEach(names::add);
        names.add("null");
        return new Shape(json);
    }

    /** A number with a unit of one of these kinds. Zero needs none. */
    static Shape quantity(Dimension... dimensions) {
        List<String> units = Stream.of(dimensions)
                .flatMap(dimension -> dimension.spellings().stream())
                .toList();
        String pattern = "^[-+]?([0-9]+([.,][0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)? *("
                + String.join("|", units).replace("^", "\\^") + ")$";
        return typed("string", "number").changed(json -> {
            json.put("pattern", pattern);
            if (!units.contains("")) {
                json.put("minimum", 0).put("maximum", 0);
            }
        });
    }

    static Shape integer(int lowest, int highest) {
        return typed("integer").changed(json -> json.put("minimum", lowest).put("maximum", highest));
    }

    static Shape choice(String... names) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode values = json.putArray("enum");
        Stream.of(names).forEach(values::add);
        values.addNull();
        return new Shape(json);
    }

    static <T> Shape choice(T[] values, Function<T, String> label) {
        return choice(Stream.of(values).map(label).toArray(String[]::new));
    }

    /** Any text, for which an editor offers these. */
    static Shape textSuchAs(Collection<String> names) {
        return TEXT.changed(json -> names.forEach(json.withArrayProperty("examples")::add));
    }

    /** One with no keys yet, which refuses those that it is not given. */
    static Shape section() {
        return typed("object").changed(json -> json.put("additionalProperties", false));
    }

    /** A section whose keys the user chooses. */
    static Shape sectionOf(Shape values) {
        return typed("object").changed(json -> json.set("additionalProperties", values.json));
    }

    /** Three components in a spacecraft's LVLH frame. */
    static Shape lvlh(Shape component) {
        return section()
                .key("radial", component, "Away from the Earth")
                .key("along-track", component, "In the direction of flight")
                .key("cross-track", component, "Along the orbit's angular momentum");
    }

    static Shape either(Shape... shapes) {
        return ANYTHING.changed(json -> Stream.of(shapes)
                .forEach(shape -> json.withArrayProperty("anyOf").add(shape.json)));
    }

    /** A list of these, or one alone. */
    Shape list() {
        return either(typed("array").changed(list -> list.set("items", json)), this);
    }

    Shape key(String name, Shape value, String description) {
        return changed(json -> json.withObjectProperty("properties")
                .set(name, value.json.deepCopy().put("description", description)));
    }

    Shape needing(String... names) {
        return changed(json -> Stream.of(names).forEach(json.withArrayProperty("required")::add));
    }

    /** The start of a section whose other keys depend on its kind. */
    static Shape ofKind(String kind, String description) {
        return section().key("kind", choice(kind), description).needing("kind");
    }

    ObjectNode document(String title) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", title)
                .setAll(json.deepCopy());
    }

    private Shape changed(Consumer<ObjectNode> change) {
        ObjectNode copy = json.deepCopy();
        change.accept(copy);
        return new Shape(copy);
    }
}
