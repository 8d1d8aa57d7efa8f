package org.relnavbench.nav.internal.dynamics;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.internal.math.Matrices;

/** {@link ConstantVelocity} for a filter whose state has an acceleration, which plays no part on the ground. */
public record Kinematic(ConstantVelocity motion) implements RelativeMotion<Prediction> {
    @Override
    public Prediction step(Prediction state, GpsTime time) {
        SimpleMatrix transition = SimpleMatrix.identity(Prediction.SIZE);
        transition.insertIntoThis(0, 3, Matrices.isotropic(time.secondsSince(state.time())));
        RelativeState certain = new RelativeState(
                state.time(), state.chaser(), state.position(), state.velocity(), new SimpleMatrix(6, 6));
        return state.then(motion.step(certain, time), Vector3.ZERO, transition, 0);
    }
}
