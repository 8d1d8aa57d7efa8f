package org.relnavbench.nav.internal.carrier;

import static org.relnavbench.nav.gps.GpsSignal.L1_WAVELENGTH_METERS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.internal.integers.IntegerLeastSquares;
import org.relnavbench.nav.internal.math.SquareRootFilter;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

/**
 * Fixes the double-differenced ambiguities to integers: all of them, or as many as can be trusted. The integers go into
 * a copy of the filter and are found anew at each update, so a fix that stops fitting is gone at once, without a trace.
 */
final class Ambiguities {
    /** Three double differences give a position. */
    private static final int FEWEST_SATELLITES = 4;

    private static final double SURE_SUCCESS_RATE = 0.999;
    private static final double SMALLEST_RATIO = 3;

    /** With a weaker model the whole set may still be fixed, if the data single out one vector beyond doubt. */
    private static final double FAIR_SUCCESS_RATE = 0.5;

    private static final double SMALLEST_MISFIT_GAP = 12;

    private static final double NEW_SIGMA_METERS = 100;

    private record Attempt(List<Integer> prns, IntegerLeastSquares.Candidates candidates) {
        boolean fits() {
            int freedom = prns.size() - 1;
            return candidates.misfit() < freedom + 6 * Math.sqrt(2.0 * freedom)
                    && candidates.runnerUpMisfit() >= SMALLEST_RATIO * candidates.misfit();
        }

        boolean isSure() {
            return candidates.successRate() >= SURE_SUCCESS_RATE;
        }

        boolean standsOut() {
            return candidates.successRate() >= FAIR_SUCCESS_RATE
                    && candidates.runnerUpMisfit() - candidates.misfit() >= SMALLEST_MISFIT_GAP;
        }
    }

    private Ambiguities() {}

    /** Gives a carrier a new ambiguity, of about the value that fits it, and wide enough to say nothing. */
    static void restart(SquareRootFilter<Unknown> filter, Measurement carrier) {
        Unknown ambiguity = Unknown.ambiguity(carrier.prn());
        double sigma = NEW_SIGMA_METERS
                + 10 * Math.sqrt(filter.covarianceOf(Unknown.POSITION).trace());
        filter.reset(ambiguity, 0, sigma);
        filter.reset(ambiguity, carrier.value() - filter.value(carrier.terms()), sigma);
    }

    /** A copy of the filter with the integers in it; null if none can be trusted. */
    static @Nullable SquareRootFilter<Unknown> fix(SquareRootFilter<Unknown> filter, List<Integer> prns) {
        Attempt attempt = prns.size() < FEWEST_SATELLITES ? null : attempt(filter, prns);
        if (attempt != null && attempt.fits() && attempt.standsOut()) {
            return constrained(filter, attempt);
        }
        List<Integer> remaining = prns;
        // Trying many subsets multiplies the chances of a lucky one, so these must be sure by the model as well.
        while (attempt == null || !attempt.fits() || !attempt.isSure()) {
            if (remaining.size() <= FEWEST_SATELLITES) {
                return null;
            }
            attempt = withoutOne(filter, remaining, attempt != null && attempt.isSure());
            if (attempt == null) {
                return null;
            }
            remaining = attempt.prns();
        }
        return constrained(filter, attempt);
    }

    /** Leaves out the satellite that fits worst if the model is strong enough, else the one that weakens it most. */
    private static @Nullable Attempt withoutOne(
            SquareRootFilter<Unknown> filter, List<Integer> prns, boolean byMisfit) {
        Attempt best = null;
        for (Integer prn : prns) {
            List<Integer> others = new ArrayList<>(prns);
            others.remove(prn);
            Attempt attempt = attempt(filter, others);
            if (attempt != null
                    && (best == null
                            || (byMisfit
                                    ? attempt.candidates().misfit()
                                            < best.candidates().misfit()
                                    : attempt.candidates().successRate()
                                            > best.candidates().successRate()))) {
                best = attempt;
            }
        }
        return best;
    }

    private static @Nullable Attempt attempt(SquareRootFilter<Unknown> filter, List<Integer> prns) {
        List<List<Term<Unknown>>> differences = doubleDifferences(prns);
        IntegerLeastSquares.Candidates candidates = IntegerLeastSquares.solve(
                differences.stream().mapToDouble(filter::value).toArray(),
                filter.covariance(differences).toArray2());
        return candidates == null ? null : new Attempt(prns, candidates);
    }

    /** In cycles, against the first satellite. The integer search does not depend on which that is. */
    private static List<List<Term<Unknown>>> doubleDifferences(List<Integer> prns) {
        Term<Unknown> reference = new Term<>(Unknown.ambiguity(prns.get(0)), -1 / L1_WAVELENGTH_METERS);
        return prns.stream()
                .skip(1)
                .map(prn -> List.of(new Term<>(Unknown.ambiguity(prn), 1 / L1_WAVELENGTH_METERS), reference))
                .toList();
    }

    private static SquareRootFilter<Unknown> constrained(SquareRootFilter<Unknown> filter, Attempt attempt) {
        SquareRootFilter<Unknown> fixed = filter.copy();
        List<List<Term<Unknown>>> differences = doubleDifferences(attempt.prns());
        for (int i = 0; i < differences.size(); i++) {
            fixed.update(differences.get(i), (double) attempt.candidates().best(i), 0);
        }
        return fixed;
    }
}
