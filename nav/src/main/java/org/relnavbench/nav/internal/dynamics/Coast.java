package org.relnavbench.nav.internal.dynamics;

import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;

/**
 * The relative state at any time after an update. Steps fall on a fixed grid from the update, so a result does not
 * depend on which times were asked for before, and a long outage costs no more a second than a short one.
 */
public final class Coast<S extends Timed> {
    private final RelativeMotion<S> motion;
    private final S origin;
    private S anchor;
    private @Nullable S latest;

    public Coast(RelativeMotion<S> motion, S origin) {
        this.motion = motion;
        this.origin = origin;
        anchor = origin;
    }

    public S origin() {
        return origin;
    }

    public S at(GpsTime time) {
        if (latest != null && latest.time().equals(time)) {
            return latest;
        }
        if (time.isBefore(anchor.time())) {
            anchor = origin;
        }
        S state = anchor;
        while (Math.abs(time.secondsSince(state.time())) > RelativeMotion.LONGEST_STEP_SECONDS) {
            double step = Math.copySign(RelativeMotion.LONGEST_STEP_SECONDS, time.secondsSince(state.time()));
            state = motion.step(state, state.time().plusSeconds(step));
        }
        if (state.time().isAfter(anchor.time())) {
            anchor = state;
        }
        latest = motion.step(state, time);
        return latest;
    }

    /** Forgets the steps taken so far, for when the model has learnt something about the past. */
    public void restart() {
        latest = null;
        anchor = origin;
    }
}
