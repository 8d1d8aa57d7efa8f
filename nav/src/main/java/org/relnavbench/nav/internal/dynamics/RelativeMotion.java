package org.relnavbench.nav.internal.dynamics;

import org.relnavbench.nav.gps.GpsTime;

/** A model of how the relative state moves, and of how wrong that model is. */
public interface RelativeMotion<S extends Timed> {
    /** The longest step that a model takes at once. */
    double LONGEST_STEP_SECONDS = 10;

    /** The state at a time at most {@link #LONGEST_STEP_SECONDS} away. */
    S step(S state, GpsTime time);
}
