package org.relnavbench.nav.internal.dynamics;

import org.relnavbench.nav.gps.GpsTime;

/**
 * The relative state at any time after an update. Steps fall on a fixed grid from the update, so a result does not
 * depend on which times were asked for before, and a long outage costs no more a second than a short one.
 */
public final class Coast {
    private final RelativeMotion motion;
    private final RelativeState origin;
    private RelativeState anchor;

    public Coast(RelativeMotion motion, RelativeState origin) {
        this.motion = motion;
        this.origin = origin;
        anchor = origin;
    }

    public RelativeState origin() {
        return origin;
    }

    public RelativeState at(GpsTime time) {
        if (time.isBefore(anchor.time())) {
            anchor = origin;
        }
        RelativeState state = anchor;
        while (Math.abs(time.secondsSince(state.time())) > RelativeMotion.LONGEST_STEP_SECONDS) {
            double step = Math.copySign(RelativeMotion.LONGEST_STEP_SECONDS, time.secondsSince(state.time()));
            state = motion.step(state, state.time().plusSeconds(step));
        }
        if (state.time().isAfter(anchor.time())) {
            anchor = state;
        }
        return motion.step(state, time);
    }
}
