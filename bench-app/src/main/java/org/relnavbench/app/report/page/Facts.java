package org.relnavbench.app.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names with their values. */
public final class Facts implements Block {
    /** One of them. */
    public record Fact(String name, String value, @Nullable String css) {}

    private final String css;
    private final List<Fact> facts = new ArrayList<>();

    private Facts(String css) {
        this.css = css;
    }

    /** One to a line. */
    public static Facts list() {
        return new Facts("list");
    }

    /** Four to a line. */
    public static Facts tiles() {
        return new Facts("tiles");
    }

    public Facts add(String name, String value) {
        facts.add(new Fact(name, value, null));
        return this;
    }

    /** A value that is compared letter by letter, such as a hash. */
    public Facts code(String name, String value) {
        facts.add(new Fact(name, value, "code"));
        return this;
    }

    public String css() {
        return facts.size() <= Grid.MOST_ROWS_KEPT_TOGETHER ? css + " short" : css;
    }

    public List<Fact> facts() {
        return facts;
    }
}
