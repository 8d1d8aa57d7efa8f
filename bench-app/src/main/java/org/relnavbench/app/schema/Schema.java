package org.relnavbench.app.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.relnavbench.app.input.Spelling;

/** The kinds of file that have a JSON Schema. */
public enum Schema {
    SCENARIO,
    RIG,
    SUITE;

    public static List<String> labels() {
        return Stream.of(values()).map(Schema::label).toList();
    }

    public String label() {
        return Spelling.normal(name());
    }

    public JsonNode json() {
        Shape shape = switch (this) {
            case SCENARIO -> PlanShapes.scenario();
            case RIG -> RigShape.rig();
            case SUITE -> PlanShapes.suite();
        };
        return shape.document("A relnav-bench " + label() + ", format 1");
    }
}
