package org.relnavbench.nav.gps;

/** One satellite's broadcast LNAV orbit and clock (IS-GPS-200, subframes 1 to 3), in SI units and radians. */
public record Ephemeris(int prn, Issue issue, Clock clock, Orbit orbit, Harmonics harmonics) implements ReceiverData {
    public Ephemeris {
        GpsSignal.requirePrn(prn);
    }

    /**
     * Which data set this is, and how far to trust it.
     *
     * @param health the six health bits; 0 is healthy
     * @param accuracyMeters the user range accuracy, as RINEX gives it
     * @param fitIntervalHours the span around the orbit's reference time in which the data hold; normally 4
     */
    public record Issue(
            int iode,
            int iodc,
            GpsTime transmissionTime,
            int health,
            double accuracyMeters,
            double fitIntervalHours,
            int codesOnL2,
            int l2PDataFlag) {}

    /** The clock polynomial: toc, af0, af1, af2 and TGD. */
    public record Clock(
            GpsTime referenceTime,
            double biasSeconds,
            double driftSecondsPerSecond,
            double driftRatePerSecond,
            double groupDelaySeconds) {}

    /**
     * The Keplerian elements at toe, and their rates.
     *
     * @param nodeLongitudeRadians at the start of the week of {@code referenceTime}
     */
    public record Orbit(
            GpsTime referenceTime,
            double sqrtSemiMajorAxis,
            double eccentricity,
            double inclinationRadians,
            double nodeLongitudeRadians,
            double perigeeArgumentRadians,
            double meanAnomalyRadians,
            double meanMotionDifferenceRadiansPerSecond,
            double inclinationRateRadiansPerSecond,
            double nodeRateRadiansPerSecond) {}

    /** Cosine and sine corrections to the argument of latitude, the radius and the inclination. */
    public record Harmonics(
            double cucRadians,
            double cusRadians,
            double crcMeters,
            double crsMeters,
            double cicRadians,
            double cisRadians) {}
}
