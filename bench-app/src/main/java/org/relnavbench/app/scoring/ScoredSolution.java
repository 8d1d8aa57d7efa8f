package org.relnavbench.app.scoring;

import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.nav.estimation.RelativeSolution;
import org.relnavbench.nav.gps.GpsTime;

/**
 * One estimator's answer for one second.
 *
 * @param solution null if it gave none
 * @param separationMeters the true one; NaN without truth
 * @param errors null without a solution or without truth
 */
public record ScoredSolution(
        GpsTime time,
        String estimator,
        @Nullable RelativeSolution solution,
        double separationMeters,
        @Nullable Errors errors) {

    /** In metres and metres per second. */
    public record Errors(ErrorVector position, ErrorVector velocity) {}

    public static ScoredSolution of(
            GpsTime time,
            String estimator,
            @Nullable RelativeSolution solution,
            @Nullable PVCoordinates chaser,
            @Nullable PVCoordinates target) {
        double separation = chaser == null || target == null
                ? Double.NaN
                : chaser.getPosition().distance(target.getPosition());
        if (solution == null || chaser == null || target == null) {
            return new ScoredSolution(time, estimator, solution, separation, null);
        }
        PVCoordinates truth = new PVCoordinates(chaser, target);
        return new ScoredSolution(
                time,
                estimator,
                solution,
                separation,
                new Errors(
                        ErrorVector.of(solution.positionMeters(), truth.getPosition(), chaser),
                        ErrorVector.of(solution.velocityMps(), truth.getVelocity(), chaser)));
    }
}
