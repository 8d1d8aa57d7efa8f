package org.relnavbench.receiver.lnav.internal;

import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;

/** One satellite's subframes 1, 2 and 3 (IS-GPS-200, tables 20-I and 20-III). */
record DataSet(int prn, Subframe first, Subframe second, Subframe third) {
    /** Well inside the six hours before an issue number may be used again. */
    private static final int MAX_SPREAD_SECONDS = 3600;

    /** Whether the three subframes belong together and describe an orbit. */
    boolean isConsistent() {
        return iode() == third.unsigned(10, 1, 8)
                && iode() == (iodc() & 0xFF)
                && closeInTime(second)
                && closeInTime(third)
                && clockSecondsOfWeek() < GpsTime.SECONDS_PER_WEEK
                && orbitSecondsOfWeek() < GpsTime.SECONDS_PER_WEEK
                && sqrtSemiMajorAxis() >= Lnav.MIN_SQRT_SEMI_MAJOR_AXIS;
    }

    /** Whether the other is a repeat of this. The week number is left out: it steps while a data set is on the air. */
    boolean hasSameContent(DataSet other) {
        if (first.hasSameData(other.first) && second.hasSameData(other.second) && third.hasSameData(other.third)) {
            return true;
        }
        return iodc() == other.iodc()
                && first.unsigned(3, 11, 12) == other.first.unsigned(3, 11, 12)
                && clock(new GpsTime(0)).equals(other.clock(new GpsTime(0)))
                && orbit(new GpsTime(0)).equals(other.orbit(new GpsTime(0)))
                && harmonics().equals(other.harmonics());
    }

    /** @param reference any time within 512 weeks */
    Ephemeris toEphemeris(GpsTime reference) {
        GpsTime sent = GpsTime.ofWeek(reference.nearestFullWeek((int) first.unsigned(3, 1, 10)), first.secondsOfWeek());
        // Around the end of a week, a simulator may send the week of toe, or keep the old one.
        double weekOff = Math.abs(sent.secondsSince(reference)) - GpsTime.SECONDS_PER_WEEK;
        if (Math.abs(weekOff) < MAX_SPREAD_SECONDS && nearWeekBoundary()) {
            sent = reference.nearestWithSecondsOfWeek(first.secondsOfWeek());
        }
        Ephemeris.Issue issue = new Ephemeris.Issue(
                iode(),
                iodc(),
                sent,
                (int) first.unsigned(3, 17, 6),
                Lnav.accuracyMeters((int) first.unsigned(3, 13, 4)),
                Lnav.fitIntervalHours(second.unsigned(10, 17, 1) != 0),
                (int) first.unsigned(3, 11, 2),
                (int) first.unsigned(4, 1, 1));
        return new Ephemeris(prn, issue, clock(sent), orbit(sent), harmonics());
    }

    private boolean nearWeekBoundary() {
        return Math.abs(Math.IEEEremainder(first.secondsOfWeek(), GpsTime.SECONDS_PER_WEEK)) <= 4 * 3600;
    }

    private Ephemeris.Clock clock(GpsTime sent) {
        return new Ephemeris.Clock(
                sent.nearestWithSecondsOfWeek(clockSecondsOfWeek()),
                scaled(first.signed(10, 1, 22), -31),
                scaled(first.signed(9, 9, 16), -43),
                scaled(first.signed(9, 1, 8), -55),
                scaled(first.signed(7, 17, 8), -31));
    }

    private Ephemeris.Orbit orbit(GpsTime sent) {
        return new Ephemeris.Orbit(
                sent.nearestWithSecondsOfWeek(orbitSecondsOfWeek()),
                sqrtSemiMajorAxis(),
                scaled(second.unsigned(6, 17, 32), -33),
                scaled(third.signed(5, 17, 32), -31) * Lnav.PI,
                scaled(third.signed(3, 17, 32), -31) * Lnav.PI,
                scaled(third.signed(7, 17, 32), -31) * Lnav.PI,
                scaled(second.signed(4, 17, 32), -31) * Lnav.PI,
                scaled(second.signed(4, 1, 16), -43) * Lnav.PI,
                scaled(third.signed(10, 9, 14), -43) * Lnav.PI,
                scaled(third.signed(9, 1, 24), -43) * Lnav.PI);
    }

    private Ephemeris.Harmonics harmonics() {
        return new Ephemeris.Harmonics(
                scaled(second.signed(6, 1, 16), -29),
                scaled(second.signed(8, 1, 16), -29),
                scaled(third.signed(7, 1, 16), -5),
                scaled(second.signed(3, 9, 16), -5),
                scaled(third.signed(3, 1, 16), -29),
                scaled(third.signed(5, 1, 16), -29));
    }

    private boolean closeInTime(Subframe other) {
        double apart = Math.IEEEremainder(other.secondsOfWeek() - first.secondsOfWeek(), GpsTime.SECONDS_PER_WEEK);
        return Math.abs(apart) <= MAX_SPREAD_SECONDS;
    }

    private int iode() {
        return (int) second.unsigned(3, 1, 8);
    }

    private int iodc() {
        return (int) ((first.unsigned(3, 23, 2) << 8) | first.unsigned(8, 1, 8));
    }

    private double clockSecondsOfWeek() {
        return scaled(first.unsigned(8, 9, 16), 4);
    }

    private double orbitSecondsOfWeek() {
        return scaled(second.unsigned(10, 1, 16), 4);
    }

    private double sqrtSemiMajorAxis() {
        return scaled(second.unsigned(8, 17, 32), -19);
    }

    private static double scaled(long value, int powerOfTwo) {
        return Math.scalb((double) value, powerOfTwo);
    }
}
