package org.relnavbench.app.dashboard.plot;

import java.util.Arrays;
import java.util.List;
import javafx.scene.paint.Color;

/** The colours of a theme. Those of the lines stay apart for the common kinds of colour blindness. */
public record Palette(
        Color background,
        Color grid,
        Color text,
        Color faint,
        Color good,
        Color warning,
        Color critical,
        List<Color> lines) {
    public static final Palette DARK = new Palette(
            Color.web("#161b22"),
            Color.web("#2b323c"),
            Color.web("#e6edf3"),
            Color.web("#9aa5b1"),
            Color.web("#3fb950"),
            Color.web("#e3b341"),
            Color.web("#ff7b72"),
            colours("#58b4ff", "#f0a04b", "#3fd0b0", "#d2a8ff", "#e8e07a", "#ff9ecb"));

    public static final Palette LIGHT = new Palette(
            Color.web("#ffffff"),
            Color.web("#dfe3e8"),
            Color.web("#1f2328"),
            Color.web("#57606a"),
            Color.web("#1a7f37"),
            Color.web("#9a6700"),
            Color.web("#cf222e"),
            colours("#0969da", "#c25e00", "#0a8570", "#8250df", "#7a7300", "#bf3989"));

    private static List<Color> colours(String... names) {
        return Arrays.stream(names).map(Color::web).toList();
    }

    public Color line(int estimator) {
        return lines.get(estimator % lines.size());
    }

    static Color veiled(Color colour, double opacity) {
        return colour.deriveColor(0, 1, 1, opacity);
    }
}
