package org.relnavbench.nav.internal.ranging;

import static org.relnavbench.nav.internal.dynamics.Earth.ROTATION_RADIANS_PER_SECOND;

import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.internal.dynamics.Motion;

/** The user algorithm of IS-GPS-200 (20.3.3.3.3 and table 20-IV), with its time derivative. */
public final class BroadcastOrbit {
    /** The broadcast elements are fitted with this older value, so the current one would be wrong here. */
    private static final double GRAVITATIONAL_PARAMETER = 3.986005e14;

    private static final double RELATIVITY_SECONDS_PER_ROOT_METER = -4.442807633e-10;
    private static final int MOST_KEPLER_ITERATIONS = 12;

    /** By its sine and cosine, so that most sums of angles need no trigonometry. */
    private record Angle(double sin, double cos) {
        static Angle of(double radians) {
            if (Math.abs(radians) < 1e-4) {
                // What the series leaves out is below a double's last digit.
                double square = radians * radians;
                return new Angle(radians * (1 - square / 6), 1 - square / 2);
            }
            return new Angle(Math.sin(radians), Math.cos(radians));
        }

        Angle plus(Angle other) {
            return new Angle(sin * other.cos + cos * other.sin, cos * other.cos - sin * other.sin);
        }
    }

    private BroadcastOrbit() {}

    /** The satellite when it sent the signal. The receiver's clock error is in both arguments, and cancels. */
    public static SatelliteState atTransmission(Ephemeris ephemeris, GpsTime timeTag, double pseudorangeMeters) {
        GpsTime bySatelliteClock = timeTag.plusSeconds(-pseudorangeMeters / GpsSignal.SPEED_OF_LIGHT_MPS);
        // Leaving relativity out of this step moves the satellite by under 0.2 mm, alike for both receivers.
        return at(ephemeris, bySatelliteClock.plusSeconds(-clockPolynomial(ephemeris.clock(), bySatelliteClock)));
    }

    public static SatelliteState at(Ephemeris ephemeris, GpsTime time) {
        Ephemeris.Orbit orbit = ephemeris.orbit();
        double seconds = time.secondsSince(orbit.referenceTime());
        double axis = orbit.sqrtSemiMajorAxis() * orbit.sqrtSemiMajorAxis();
        double meanMotion = Math.sqrt(GRAVITATIONAL_PARAMETER / (axis * axis * axis))
                + orbit.meanMotionDifferenceRadiansPerSecond();
        Angle anomaly = eccentricAnomaly(orbit.meanAnomalyRadians() + meanMotion * seconds, orbit.eccentricity());
        double sin = anomaly.sin();
        double cos = anomaly.cos();
        double anomalyRate = meanMotion / (1 - orbit.eccentricity() * cos);

        Ephemeris.Clock clock = ephemeris.clock();
        double relativity = RELATIVITY_SECONDS_PER_ROOT_METER * orbit.eccentricity() * orbit.sqrtSemiMajorAxis();
        return new SatelliteState(
                motion(ephemeris, seconds, sin, cos, anomalyRate),
                clockPolynomial(clock, time) + relativity * sin - clock.groupDelaySeconds(),
                clock.driftSecondsPerSecond()
                        + 2 * clock.driftRatePerSecond() * time.secondsSince(clock.referenceTime())
                        + relativity * cos * anomalyRate);
    }

    private static double clockPolynomial(Ephemeris.Clock clock, GpsTime time) {
        double seconds = time.secondsSince(clock.referenceTime());
        return clock.biasSeconds() + seconds * (clock.driftSecondsPerSecond() + seconds * clock.driftRatePerSecond());
    }

    private static Angle eccentricAnomaly(double meanAnomaly, double eccentricity) {
        Angle anomaly = Angle.of(meanAnomaly);
        double ahead = 0;
        for (int i = 0; i < MOST_KEPLER_ITERATIONS; i++) {
            double step = (eccentricity * anomaly.sin() - ahead) / (1 - eccentricity * anomaly.cos());
            ahead += step;
            anomaly = anomaly.plus(Angle.of(step));
            // Newton's method squares the error, so what remains is below 1e-14.
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return anomaly;
    }

    private static Motion motion(
            Ephemeris ephemeris, double seconds, double sinAnomaly, double cosAnomaly, double anomalyRate) {
        Ephemeris.Orbit orbit = ephemeris.orbit();
        Ephemeris.Harmonics terms = ephemeris.harmonics();
        double e = orbit.eccentricity();
        double axis = orbit.sqrtSemiMajorAxis() * orbit.sqrtSemiMajorAxis();
        double root = Math.sqrt(1 - e * e);
        double nearness = 1 / (1 - e * cosAnomaly);
        Angle latitude = new Angle(root * sinAnomaly * nearness, (cosAnomaly - e) * nearness)
                .plus(Angle.of(orbit.perigeeArgumentRadians()));
        double latitudeRate = anomalyRate * root * nearness;
        Angle twice = latitude.plus(latitude);
        double sin2 = twice.sin();
        double cos2 = twice.cos();

        Angle argument = latitude.plus(Angle.of(terms.cusRadians() * sin2 + terms.cucRadians() * cos2));
        double radius = axis * (1 - e * cosAnomaly) + terms.crsMeters() * sin2 + terms.crcMeters() * cos2;
        double inclination = orbit.inclinationRadians()
                + orbit.inclinationRateRadiansPerSecond() * seconds
                + terms.cisRadians() * sin2
                + terms.cicRadians() * cos2;
        double argumentRate = latitudeRate * (1 + 2 * (terms.cusRadians() * cos2 - terms.cucRadians() * sin2));
        double radiusRate = axis * e * sinAnomaly * anomalyRate
                + 2 * latitudeRate * (terms.crsMeters() * cos2 - terms.crcMeters() * sin2);
        double inclinationRate = orbit.inclinationRateRadiansPerSecond()
                + 2 * latitudeRate * (terms.cisRadians() * cos2 - terms.cicRadians() * sin2);
        double nodeRate = orbit.nodeRateRadiansPerSecond() - ROTATION_RADIANS_PER_SECOND;
        double node = orbit.nodeLongitudeRadians()
                + nodeRate * seconds
                - ROTATION_RADIANS_PER_SECOND * orbit.referenceTime().secondsOfWeek();

        Vector3 toNode = new Vector3(Math.cos(node), Math.sin(node), 0);
        double sinInclination = Math.sin(inclination);
        Vector3 normal = new Vector3(toNode.y() * sinInclination, -toNode.x() * sinInclination, Math.cos(inclination));
        Vector3 radial = toNode.times(argument.cos()).plus(normal.cross(toNode).times(argument.sin()));
        Vector3 spin =
                normal.times(argumentRate).plus(toNode.times(inclinationRate)).plus(new Vector3(0, 0, nodeRate));
        Vector3 position = radial.times(radius);
        return new Motion(position, radial.times(radiusRate).plus(spin.cross(position)));
    }
}
