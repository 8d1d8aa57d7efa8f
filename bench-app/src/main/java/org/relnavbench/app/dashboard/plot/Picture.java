package org.relnavbench.app.dashboard.plot;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A canvas that fills its place, and is drawn whole each time. */
public abstract class Picture extends Region {
    private final Canvas canvas = new Canvas();
    private @Nullable Subject subject;

    Picture(String description) {
        getChildren().add(canvas);
        canvas.setManaged(false);
        setMinSize(0, 0);
        setAccessibleText(description);
    }

    public final void show(@Nullable Subject next) {
        subject = next;
        repaint();
    }

    final @Nullable Subject subject() {
        return subject;
    }

    @Override
    protected final void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            repaint();
        }
    }

    private void repaint() {
        // Clearing all of it also drops the strokes that a hidden window has not yet drawn, which would pile up.
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (subject != null && getWidth() > 12 * subject.em() && getHeight() > 3 * subject.em()) {
            paint(subject, new Brush(graphics, subject.em()));
        }
    }

    abstract void paint(Subject subject, Brush brush);
}
