package org.relnavbench.nav.internal.dynamics;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.guidance.Thrust;
import org.relnavbench.nav.internal.math.Matrices;

/** The chaser's commanded burns, as the motion models need them. */
public final class ThrustPlan {
    /** The execution error on each axis, as a share of the burn: a few per cent and a degree or two. */
    private static final double EXECUTION_ERROR = 0.03;

    private final Set<Thrust> burns = new LinkedHashSet<>();

    public void add(Thrust burn) {
        burns.add(burn);
    }

    public void forgetBefore(GpsTime time) {
        burns.removeIf(burn -> burn.end().isBefore(time));
    }

    /** The state at the end of a short unpowered step that began at {@code from}, with the burns in it added. */
    RelativeState applyTo(RelativeState coasted, GpsTime from) {
        RelativeState state = coasted;
        for (Thrust burn : burns) {
            double begins = Math.max(burn.start().secondsSince(state.time()), from.secondsSince(state.time()));
            double ends = Math.min(burn.end().secondsSince(state.time()), 0);
            if (ends > begins) {
                state = kicked(state, burn, ends - begins, -(begins + ends) / 2);
            }
        }
        return state;
    }

    /** Within one step, a burn acts as an impulse at its middle to a part in a thousand. */
    private static RelativeState kicked(RelativeState state, Thrust burn, double seconds, double secondsAgo) {
        Motion chaser = state.chaser();
        Vector3 velocity = new LvlhFrame(chaser.after(-secondsAgo))
                .toEcefAxes(burn.accelerationMps2().times(seconds));
        Vector3 position = velocity.times(secondsAgo);
        // The error is one draw for the whole burn, so each step adds its share of the whole variance.
        double wholeSeconds = burn.duration().toNanos() / 1e9;
        double variance = Math.pow(EXECUTION_ERROR * burn.accelerationMps2().norm(), 2) * seconds * wholeSeconds;
        SimpleMatrix noise = Matrices.isotropic(
                variance * (secondsAgo * secondsAgo + seconds * seconds / 12), variance * secondsAgo, variance);
        return new RelativeState(
                state.time(),
                new Motion(chaser.position().plus(position), chaser.velocity().plus(velocity)),
                state.position().minus(position),
                state.velocity().minus(velocity),
                state.covariance().plus(noise));
    }
}
