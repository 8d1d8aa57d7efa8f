package org.relnavbench.nav.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.dynamics.VectorEstimate;
import org.relnavbench.nav.internal.math.LinearFit;
import org.relnavbench.nav.internal.math.Matrices;
import org.relnavbench.nav.internal.math.NoiseLevel;
import org.relnavbench.nav.internal.math.Row;

/** The two ways to get a relative vector from two receivers' rows, and the noise level of those rows. */
final class Differencing {
    private static final double FAULT_SIGMAS = 4.5;

    /** A relative position or velocity, and how many satellites both receivers contributed. */
    record Result(VectorEstimate estimate, UpdateStatus domain, int satellites) {}

    private final NoiseLevel level = new NoiseLevel();

    /** Target minus chaser, for the satellites in both. Errors that the two share cancel. */
    static List<Row> singleDifferences(List<Row> chaser, List<Row> target) {
        List<Row> differences = new ArrayList<>();
        for (Row ofTarget : target) {
            for (Row ofChaser : chaser) {
                if (ofChaser.prn() == ofTarget.prn()) {
                    differences.add(ofTarget.minus(ofChaser));
                }
            }
        }
        return differences;
    }

    double varianceFactor() {
        return level.varianceFactor();
    }

    /**
     * Fits the single differences, and learns the noise level from them; null with fewer than four.
     *
     * @param reference the relative vector about which the rows were linearised
     */
    @Nullable
    Result inRangeDomain(Vector3 reference, List<Row> differences) {
        LinearFit all = LinearFit.of(differences);
        if (all == null) {
            return null;
        }
        double testFactor = Math.max(1, level.varianceFactor());
        level.learn(all.chiSquare(), all.redundancy());
        LinearFit fit = all.withoutOutliers(FAULT_SIGMAS * Math.sqrt(testFactor));
        SimpleMatrix covariance = fit.covariance().scale(fit.inflated(level.varianceFactor(), FAULT_SIGMAS));
        return new Result(
                new VectorEstimate(reference.plus(fit.correction()), covariance),
                UpdateStatus.RANGE_DOMAIN,
                fit.rows().size());
    }

    /**
     * Differences two separate fits. An error of one satellite cancels only as far as both fits lean on it alike.
     *
     * @param sharedVariance by PRN, of the error that both receivers see on that satellite
     */
    @Nullable
    Result inPositionDomain(
            Vector3 reference,
            @Nullable LinearFit chaser,
            @Nullable LinearFit target,
            IntToDoubleFunction sharedVariance) {
        if (chaser == null || target == null) {
            return null;
        }
        Map<Integer, Vector3> netGains = new HashMap<>();
        for (int i = 0; i < target.rows().size(); i++) {
            netGains.put(target.rows().get(i).prn(), target.gain(i));
        }
        for (int i = 0; i < chaser.rows().size(); i++) {
            netGains.merge(chaser.rows().get(i).prn(), chaser.gain(i).times(-1), Vector3::plus);
        }
        SimpleMatrix covariance = chaser.covariance().plus(target.covariance()).scale(level.varianceFactor());
        for (Map.Entry<Integer, Vector3> net : netGains.entrySet()) {
            covariance = covariance.plus(sharedVariance.applyAsDouble(net.getKey()), Matrices.outer(net.getValue()));
        }
        return new Result(
                new VectorEstimate(reference.plus(target.correction()).minus(chaser.correction()), covariance),
                UpdateStatus.POSITION_DOMAIN,
                chaser.rows().size() + target.rows().size() - netGains.size());
    }

    /** The one with the smaller predicted error: four satellites can be in any geometry. */
    static @Nullable Result better(@Nullable Result first, @Nullable Result second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return first.estimate().sigma() <= second.estimate().sigma() ? first : second;
    }
}
