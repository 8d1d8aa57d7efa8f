package org.relnavbench.app.loop;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.relnavbench.nav.estimation.Navigator;

/** A navigator that is not the bench's own, and so is timed and may fail. Its navigator's methods never throw. */
public interface SupervisedNavigator extends Navigator, Closeable {
    /**
     * Comes before the rig is touched.
     *
     * @param realTime false if the bench waits for each answer
     */
    void start(boolean realTime) throws IOException;

    /** How long the last {@link #solutionAt} waited for its answer; NaN if none came. */
    double responseSeconds();

    /** The first thing that it did wrong. It stays. */
    Optional<String> fault();

    /** What it is, for the provenance. */
    String identity();
}
