package org.relnavbench.app.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.relnavbench.app.dashboard.model.PlotChoices;
import org.relnavbench.app.dashboard.model.TimeWindow;
import org.relnavbench.app.dashboard.model.View;

/** The keys. Those that change a run need Ctrl, or Command on a Mac, so that a stray touch changes nothing. */
final class Shortcuts {
    private record Key(KeyCombination combination, Runnable action) {}

    private final List<Key> keys = new ArrayList<>();
    private final GridPane help = Ui.styled(new GridPane(), "keys");
    private final Actions actions;
    private final Overlay overlay;

    Shortcuts(Actions actions, Overlay overlay) {
        this.actions = actions;
        this.overlay = overlay;
    }

    void add(String combination, String meaning, Runnable action) {
        explain(bind(combination, action).getDisplayText(), meaning);
    }

    private KeyCombination bind(String name, Runnable action) {
        KeyCombination combination = KeyCombination.valueOf(name);
        keys.add(new Key(combination, action));
        return combination;
    }

    private void explain(String key, String meaning) {
        help.addRow(help.getRowCount(), Ui.whole(key, "strong"), new Label(meaning));
    }

    /** Those that only change what is shown. */
    void addForViews() {
        PlotChoices choices = actions.choices();
        TimeWindow window = choices.window();
        List<View> views = List.of(View.values());
        views.forEach(view -> bind("Shortcut+" + (views.indexOf(view) + 1), () -> actions.turnTo(view)));
        explain(KeyCombination.valueOf("Shortcut+1").getDisplayText() + " to 5", "Turn to a view");
        IntStream.range(0, 9).forEach(index -> bind(String.valueOf(index + 1), () -> choices.toggle(index)));
        explain("1 to 9", "Show or hide an estimator");
        add("X", "Next axis", choices::nextAxis);
        add("L", "Log or linear scale", choices::toggleScale);
        bind("Up", () -> window.zoom(2, window.cursor()));
        bind("Down", () -> window.zoom(0.5, window.cursor()));
        explain("↑ ↓, wheel", "Zoom; drag to pan");
        bind("Left", () -> window.pin(window.cursor() - Math.ceil(window.span() / 200)));
        bind("Right", () -> window.pin(window.cursor() + Math.ceil(window.span() / 200)));
        explain("← →, click", "Move the cursor");
        add("Home", "The whole run, and its newest second", window::reset);
        add("F1", "These keys", this::showHelp);
    }

    void showHelp() {
        overlay.tell("Keys", help);
    }

    void handle(KeyEvent event) {
        if (overlay.isShown()) {
            if (event.getCode() == KeyCode.ESCAPE) {
                overlay.dismiss();
            }
            return;
        }
        boolean typing = event.getTarget() instanceof TextInputControl || event.getTarget() instanceof ChoiceBox;
        if (typing && event.getCode() == KeyCode.ESCAPE) {
            ((Node) event.getTarget()).getScene().getRoot().requestFocus();
        }
        if (!typing || event.isShortcutDown() || event.getCode().isFunctionKey()) {
            keys.stream()
                    .filter(key -> key.combination().match(event))
                    .findFirst()
                    .ifPresent(key -> {
                        event.consume();
                        actions.attempt(key.action());
                    });
        }
    }
}
