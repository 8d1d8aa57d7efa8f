package org.relnavbench.app.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.relnavbench.app.settings.Dimension;

/** Aligned columns for a terminal, and numbers for people to read. */
public final class TextTable {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param alignments an {@code l} or an {@code r} for each column */
    public TextTable(String alignments) {
        this.alignments = alignments;
    }

    public TextTable row(String... cells) {
        rows.add(List.of(cells).stream().map(TextTable::printable).toList());
        return this;
    }

    /** Users' text must not move the cursor or fake a line of output. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Three digits in a unit that suits the size; a dash for NaN. */
    public static String quantity(double value, Dimension dimension) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        double size = Math.abs(value);
        if (dimension == Dimension.SHARE) {
            // Never round a shortfall up to 100 %.
            return String.format(Locale.ROOT, "%.2f %%", value < 1 ? Math.min(100 * value, 99.99) : 100 * value);
        }
        if (dimension == Dimension.LENGTH || dimension == Dimension.SPEED) {
            if (size > 0 && size < 0.01) {
                return digits(value * 1e3) + " m" + dimension.baseUnit();
            }
            if (size > 0 && size < (dimension == Dimension.SPEED ? 1 : 0.1)) {
                return digits(value * 1e2) + " c" + dimension.baseUnit();
            }
        }
        return (digits(value) + " " + dimension.baseUnit()).strip();
    }

    private static String digits(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS);
        return Math.abs(value) >= 1000 ? Long.toString(Math.round(value)) : rounded.toPlainString();
    }

    @Override
    public String toString() {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignments.charAt(column) == 'l' ? cell + padding : padding + cell)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
