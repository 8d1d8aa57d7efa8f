package org.relnavbench.app.dashboard;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.dashboard.model.Tone;

/** The small parts that every view is made of. Sizes are in the style sheet, in units of the text's size. */
final class Ui {
    private Ui() {}

    static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that keeps its whole text when room is short. */
    static Label whole(String text, String... styles) {
        return unshrunk(label(text, styles));
    }

    static Label wrapped(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        return label;
    }

    static <T extends Region> T unshrunk(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    static Button button(String id, String text, Runnable action, String... styles) {
        Button button = unshrunk(named(styled(new Button(text), styles), id));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Its state is set from the model, never by the click itself. */
    static ToggleButton toggle(String id, String text, Runnable action, String... styles) {
        ToggleButton button = named(styled(new ToggleButton(text), styles), id);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    static TextField field(String id, String prompt, int columns) {
        TextField field = named(new TextField(), id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(columns);
        return field;
    }

    static HBox row(String style, Node... children) {
        return styled(new HBox(children), "row", style);
    }

    static VBox column(String style, Node... children) {
        return styled(new VBox(children), style);
    }

    static VBox card(String title, Node... children) {
        VBox card = styled(new VBox(label(title, "heading")), "card", "padded");
        card.getChildren().addAll(children);
        return card;
    }

    static <T extends Node> T grown(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    static Region gap() {
        return grown(new Region());
    }

    static void tone(Node node, Tone tone) {
        for (Tone each : Tone.values()) {
            flag(node, each.name().toLowerCase(Locale.ROOT), each == tone);
        }
    }

    static <T extends Node> T toned(T node, Tone tone) {
        tone(node, tone);
        return node;
    }

    static void flag(Node node, String name, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(name), on);
    }

    static void present(Node node, boolean present) {
        node.setVisible(present);
        node.setManaged(present);
    }

    /** A list of any length, of which only the rows in view are made. */
    static <T> ListView<T> list(String id, String whenEmpty, Function<T, Node> row) {
        ListView<T> list = grown(named(new ListView<>(), id));
        list.setPlaceholder(wrapped(whenEmpty, "faint"));
        list.setFocusTraversable(false);
        list.setMinHeight(0);
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    setGraphic(empty || item == null ? null : row.apply(item));
                }

                /** As wide as the list, so that long text wraps and there is nothing to scroll sideways. */
                @Override
                protected double computePrefWidth(double height) {
                    return 0;
                }

                @Override
                protected double computePrefHeight(double width) {
                    double sides = snappedLeftInset() + snappedRightInset();
                    return getGraphic() == null
                            ? super.computePrefHeight(width)
                            : snappedTopInset()
                                    + snappedBottomInset()
                                    + getGraphic().prefHeight((width > 0 ? width : view.getWidth()) - sides);
                }
            };
            cell.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            return cell;
        });
        return list;
    }

    /** Only on a change, so that a click is not lost between two drawings. */
    static <T> void fill(ListView<T> list, List<T> items) {
        if (!list.getItems().equals(items)) {
            list.getItems().setAll(items);
        }
    }
}
