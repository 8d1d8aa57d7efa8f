package org.relnavbench.nav.internal.carrier;

import static org.relnavbench.nav.gps.GpsSignal.L1_WAVELENGTH_METERS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

    /** With a weaker model the whole set may still be fixed, if the ratio is high enough to make up for it. */
    private static final double FAIR_SUCCESS_RATE = 0.25;

    /** On the estimate in {@code standsOut}; the real rate of wrong fixes is then about 0.1 % at most. */
    private static final double LARGEST_FAILURE_RATE = 3e-4;

    private static final double NEW_SIGMA_METERS = 100;

    private record Attempt(List<Unknown> ambiguities, IntegerLeastSquares.Candidates candidates) {
        boolean fits() {
            int freedom = ambiguities.size() - 1;
            return candidates.misfit() < freedom + 6 * Math.sqrt(2.0 * freedom)
                    && candidates.runnerUpMisfit() >= SMALLEST_RATIO * candidates.misfit();
        }

        boolean isTrusted() {
            return isSure() && fits();
        }

        boolean isSure() {
            return candidates.successRate() >= SURE_SUCCESS_RATE;
        }

        /** A wrong vector passes a ratio r in n dimensions about as often as that region's volume shrinks: r^(-n/2). */
        boolean standsOut() {
            double lucky = Math.pow(candidates.misfit() / candidates.runnerUpMisfit(), (ambiguities.size() - 1) / 2.0);
            return candidates.successRate() >= FAIR_SUCCESS_RATE
                    && (1 - candidates.successRate()) * lucky <= LARGEST_FAILURE_RATE;
        }
    }

    private List<Unknown> lastFixed = List.of();

    /** Gives a carrier a new ambiguity, of about the value that fits it, and wide enough to say nothing. */
    static void restart(SquareRootFilter<Unknown> filter, Measurement carrier) {
        Unknown ambiguity = Unknown.ambiguity(carrier.prn());
        double sigma = NEW_SIGMA_METERS
                + 10 * Math.sqrt(filter.covarianceOf(Unknown.POSITION).trace());
        filter.reset(ambiguity, 0, sigma);
        filter.reset(ambiguity, carrier.value() - filter.value(carrier.terms()), sigma);
    }

    /**
     * A copy of the filter with the integers in it; null if none can be trusted.
     *
     * @param eager on the ground, where the sky turns too slowly to wait for a strong model; in orbit one comes within
     *     minutes
     */
    @Nullable
    SquareRootFilter<Unknown> fix(SquareRootFilter<Unknown> filter, List<Unknown> ambiguities, boolean eager) {
        Attempt all = attempt(filter, ambiguities);
        Attempt chosen = all;
        if (all == null || !(all.isTrusted() || (eager && all.fits() && all.standsOut()))) {
            // Trying many subsets multiplies the chances of a lucky one, so these must be sure by the model as well.
            chosen = grown(filter, ambiguities);
            chosen = chosen == null ? shrunk(filter, ambiguities, all) : chosen;
        }
        lastFixed = chosen == null ? List.of() : chosen.ambiguities();
        return chosen == null ? null : constrained(filter, chosen);
    }

    /** The set that was fixed last time, tested afresh, with every other ambiguity that fits in. */
    private @Nullable Attempt grown(SquareRootFilter<Unknown> filter, List<Unknown> ambiguities) {
        Attempt best =
                attempt(filter, lastFixed.stream().filter(ambiguities::contains).toList());
        if (best == null || !best.isTrusted()) {
            return null;
        }
        for (Unknown other : ambiguities) {
            if (!lastFixed.contains(other)) {
                Attempt larger = attempt(
                        filter,
                        Stream.concat(best.ambiguities().stream(), Stream.of(other))
                                .toList());
                best = larger != null && larger.isTrusted() ? larger : best;
            }
        }
        return best;
    }

    private static @Nullable Attempt shrunk(
            SquareRootFilter<Unknown> filter, List<Unknown> ambiguities, @Nullable Attempt all) {
        Attempt attempt = withoutOne(filter, ambiguities, all != null && all.isSure());
        while (attempt != null && !attempt.isTrusted()) {
            attempt = withoutOne(filter, attempt.ambiguities(), attempt.isSure());
        }
        return attempt;
    }

    /** Leaves out the satellite that fits worst if the model is strong enough, else the one that weakens it most. */
    private static @Nullable Attempt withoutOne(
            SquareRootFilter<Unknown> filter, List<Unknown> ambiguities, boolean byMisfit) {
        Attempt best = null;
        for (Unknown ambiguity : ambiguities) {
            List<Unknown> others = new ArrayList<>(ambiguities);
            others.remove(ambiguity);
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

    private static @Nullable Attempt attempt(SquareRootFilter<Unknown> filter, List<Unknown> ambiguities) {
        if (ambiguities.size() < FEWEST_SATELLITES) {
            return null;
        }
        List<List<Term<Unknown>>> differences = doubleDifferences(ambiguities);
        double[] values = new double[differences.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = filter.value(differences.get(i));
        }
        IntegerLeastSquares.Candidates candidates = IntegerLeastSquares.solve(values, filter.covariance(differences));
        return candidates == null ? null : new Attempt(ambiguities, candidates);
    }

    /** In cycles, against the first satellite. The integer search does not depend on which that is. */
    private static List<List<Term<Unknown>>> doubleDifferences(List<Unknown> ambiguities) {
        Term<Unknown> reference = new Term<>(ambiguities.get(0), -1 / L1_WAVELENGTH_METERS);
        List<List<Term<Unknown>>> differences = new ArrayList<>();
        for (int i = 1; i < ambiguities.size(); i++) {
            differences.add(List.of(new Term<>(ambiguities.get(i), 1 / L1_WAVELENGTH_METERS), reference));
        }
        return differences;
    }

    private static SquareRootFilter<Unknown> constrained(SquareRootFilter<Unknown> filter, Attempt attempt) {
        SquareRootFilter<Unknown> fixed = filter.copy();
        List<List<Term<Unknown>>> differences = doubleDifferences(attempt.ambiguities());
        for (int i = 0; i < differences.size(); i++) {
            fixed.update(differences.get(i), (double) attempt.candidates().best(i), 0);
        }
        return fixed;
    }
}
