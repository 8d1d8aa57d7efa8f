package org.relnavbench.app.report.page;

import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param note in small print under the text; may be empty
 * @param link within the page, or relative to it
 * @param gaugePercent the length of a bar under the text; negative for none
 */
public record Cell(
        String text, String note, Tone tone, @Nullable String link, int gaugePercent) {
    public static Cell of(String text) {
        return of(text, Tone.PLAIN);
    }

    public static Cell of(String text, Tone tone) {
        return new Cell(text, "", tone, null, -1);
    }

    public Cell noted(String smallPrint) {
        return new Cell(text, smallPrint, tone, link, gaugePercent);
    }

    public Cell linked(@Nullable String target) {
        return new Cell(text, note, tone, target, gaugePercent);
    }

    public Cell gauged(double share) {
        return new Cell(text, note, tone, link, (int) Math.round(100 * Math.max(0, Math.min(1, share))));
    }
}
