package org.relnavbench.app.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.scoring.ErrorVector;
import org.relnavbench.app.scoring.ScoredSolution;
import org.relnavbench.link.MessageFate;
import org.relnavbench.nav.estimation.StandAloneFix;
import org.relnavbench.nav.gps.GpsTime;

/** Takes the loop's outputs, on the loop's thread. An exception from it ends the run as an error. */
public interface LoopListener {
    default void onSolution(ScoredSolution solution) {}

    default void onFix(Role role, StandAloneFix fix, @Nullable ErrorVector error) {}

    default void onFate(MessageFate fate) {}

    /** All outputs for this second have been given. */
    default void onTick(GpsTime second) {}

    /** Gives each output to the listeners in turn. */
    static LoopListener all(List<LoopListener> listeners) {
        return new LoopListener() {
            @Override
            public void onSolution(ScoredSolution solution) {
                listeners.forEach(listener -> listener.onSolution(solution));
            }

            @Override
            public void onFix(Role role, StandAloneFix fix, @Nullable ErrorVector error) {
                listeners.forEach(listener -> listener.onFix(role, fix, error));
            }

            @Override
            public void onFate(MessageFate fate) {
                listeners.forEach(listener -> listener.onFate(fate));
            }

            @Override
            public void onTick(GpsTime second) {
                listeners.forEach(listener -> listener.onTick(second));
            }
        };
    }
}
