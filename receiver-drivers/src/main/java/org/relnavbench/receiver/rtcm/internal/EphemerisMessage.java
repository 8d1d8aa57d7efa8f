package org.relnavbench.receiver.rtcm.internal;

import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.lnav.internal.Lnav;

/** Reads 1019, which has the broadcast fields in their broadcast sizes, but in another order. */
final class EphemerisMessage {
    private static final double NEAR_SECONDS = 4 * 3600;

    private EphemerisMessage() {}

    /**
     * Null if the message is damaged or is not for a GPS satellite.
     *
     * @param now the time of the stream; it completes the week and stands in for the time of transmission
     */
    static @Nullable Ephemeris read(int prn, Bits bits, GpsTime now) {
        int week = now.nearestFullWeek(bits.number(10));
        double accuracy = Lnav.accuracyMeters(bits.number(4));
        int codesOnL2 = bits.number(2);
        double inclinationRate = signed(bits, 14, -43) * Lnav.PI;
        int iode = bits.number(8);
        double toc = 16.0 * bits.number(16);
        double driftRate = signed(bits, 8, -55);
        double drift = signed(bits, 16, -43);
        double bias = signed(bits, 22, -31);
        int iodc = bits.number(10);
        double crs = signed(bits, 16, -5);
        double meanMotionDifference = signed(bits, 16, -43) * Lnav.PI;
        double meanAnomaly = signed(bits, 32, -31) * Lnav.PI;
        double cuc = signed(bits, 16, -29);
        double eccentricity = Math.scalb((double) bits.unsigned(32), -33);
        double cus = signed(bits, 16, -29);
        double sqrtSemiMajorAxis = Math.scalb((double) bits.unsigned(32), -19);
        double toe = 16.0 * bits.number(16);
        double cic = signed(bits, 16, -29);
        double node = signed(bits, 32, -31) * Lnav.PI;
        double cis = signed(bits, 16, -29);
        double inclination = signed(bits, 32, -31) * Lnav.PI;
        double crc = signed(bits, 16, -5);
        double perigee = signed(bits, 32, -31) * Lnav.PI;
        double nodeRate = signed(bits, 24, -43) * Lnav.PI;
        double groupDelay = signed(bits, 8, -31);
        int health = bits.number(6);
        int l2PDataFlag = bits.number(1);
        double fitHours = Lnav.fitIntervalHours(bits.number(1) != 0);
        if (!bits.endsHere() || !Lnav.isSecondsOfWeek(toe) || !Lnav.isSecondsOfWeek(toc)) {
            return null;
        }
        GpsTime reference = orbitTime(week, toe, now);
        GpsTime sent = Math.abs(now.secondsSince(reference)) <= NEAR_SECONDS ? now : reference;
        Ephemeris ephemeris = new Ephemeris(
                prn,
                new Ephemeris.Issue(iode, iodc, sent, health, accuracy, fitHours, codesOnL2, l2PDataFlag),
                new Ephemeris.Clock(reference.nearestWithSecondsOfWeek(toc), bias, drift, driftRate, groupDelay),
                new Ephemeris.Orbit(
                        reference,
                        sqrtSemiMajorAxis,
                        eccentricity,
                        inclination,
                        node,
                        perigee,
                        meanAnomaly,
                        meanMotionDifference,
                        inclinationRate,
                        nodeRate),
                new Ephemeris.Harmonics(cuc, cus, crc, crs, cic, cis));
        return Lnav.isPossible(ephemeris) ? ephemeris : null;
    }

    /** Around the end of a week, the number may be that of the transmission or that of toe. */
    private static GpsTime orbitTime(int week, double toe, GpsTime now) {
        GpsTime nearest = now.nearestWithSecondsOfWeek(toe);
        boolean nearBoundary = Math.abs(Math.IEEEremainder(toe, GpsTime.SECONDS_PER_WEEK)) <= NEAR_SECONDS;
        int otherWeek = nearest.week() + (toe <= NEAR_SECONDS ? -1 : 1);
        return nearBoundary && week == otherWeek ? nearest : GpsTime.ofWeek(week, toe);
    }

    private static double signed(Bits bits, int length, int powerOfTwo) {
        return Math.scalb((double) bits.signed(length), powerOfTwo);
    }
}
