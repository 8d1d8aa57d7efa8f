package org.relnavbench.app.report.page;

import java.util.List;

/** A titled part of a page, which links reach by its id. */
public record Section(String id, String title, List<Block> blocks) {
    public Section(String id, String title, Block... blocks) {
        this(id, title, List.of(blocks));
    }
}
