package org.relnavbench.nav.internal.ranging;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;

/** The ephemerides received so far, and the choice among them. */
public final class EphemerisStore {
    /** Two days' worth, so that a caller may hand over a whole daily file at once. */
    private static final int MOST_PER_SATELLITE = 32;

    private static final double SHORTEST_FIT_HOURS = 4;

    /** A data set is first sent as its fit interval opens, and signals left the satellite a moment before. */
    private static final double FIT_MARGIN_SECONDS = 60;

    private final Map<Integer, Deque<Ephemeris>> byPrn = new HashMap<>();

    public void add(Ephemeris ephemeris) {
        if (!isAnOrbit(ephemeris)) {
            return;
        }
        Deque<Ephemeris> known = byPrn.computeIfAbsent(ephemeris.prn(), prn -> new ArrayDeque<>());
        known.removeIf(other -> other.issue().iode() == ephemeris.issue().iode()
                && other.orbit().referenceTime().equals(ephemeris.orbit().referenceTime()));
        known.addFirst(ephemeris);
        if (known.size() > MOST_PER_SATELLITE) {
            known.removeLast();
        }
    }

    /** The data set nearest in time, the later received of equals; null if none holds then or it says "unhealthy". */
    public @Nullable Ephemeris select(int prn, GpsTime time) {
        Deque<Ephemeris> known = byPrn.get(prn);
        if (known == null) {
            return null;
        }
        Ephemeris best = null;
        double bestSeconds = Double.POSITIVE_INFINITY;
        for (Ephemeris ephemeris : known) {
            double seconds = Math.abs(time.secondsSince(ephemeris.orbit().referenceTime()));
            double fitSeconds = Math.max(SHORTEST_FIT_HOURS, ephemeris.issue().fitIntervalHours()) * 3600;
            if (seconds < bestSeconds && seconds <= fitSeconds / 2 + FIT_MARGIN_SECONDS) {
                best = ephemeris;
                bestSeconds = seconds;
            }
        }
        return best != null && best.issue().health() == 0 ? best : null;
    }

    /** Within what the broadcast fields can hold. Files do contain records of zeros. */
    private static boolean isAnOrbit(Ephemeris ephemeris) {
        Ephemeris.Orbit orbit = ephemeris.orbit();
        Ephemeris.Clock clock = ephemeris.clock();
        return orbit.sqrtSemiMajorAxis() > 2530
                && orbit.sqrtSemiMajorAxis() < 8192
                && orbit.eccentricity() >= 0
                && orbit.eccentricity() <= 0.5
                && Math.abs(clock.biasSeconds()) < 1e-2
                && Math.abs(clock.driftSecondsPerSecond()) < 1e-8
                && Math.abs(clock.driftRatePerSecond()) < 1e-14;
    }
}
