package org.relnavbench.app.scoring;

import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.nav.estimation.RelativeSolution;
import org.relnavbench.nav.gps.GpsTime;

/**
 * One estimator's answer for one second.
 *
 * @param solution null if it gave none
 * @param errors null without a solution or without truth
 */
public record ScoredSolution(
        GpsTime time,
        String estimator,
        @Nullable RelativeSolution solution,
        @Nullable Errors errors) {

    /** In metres and metres per second. */
    public record Errors(ErrorVector position, ErrorVector velocity) {}

    public static ScoredSolution of(
            GpsTime time,
            String estimator,
            @Nullable RelativeSolution solution,
            @Nullable PVCoordinates chaser,
            @Nullable PVCoordinates target) {
        if (solution == null || chaser == null || target == null) {
            return new ScoredSolution(time, estimator, solution, null);
        }
        PVCoordinates truth = new PVCoordinates(chaser, target);
        return new ScoredSolution(
                time,
                estimator,
                solution,
                new Errors(
                        ErrorVector.of(solution.positionMeters(), truth.getPosition(), chaser),
                        ErrorVector.of(solution.velocityMps(), truth.getVelocity(), chaser)));
    }
}
