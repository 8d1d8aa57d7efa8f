package org.relnavbench.nav.internal.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frames;
import org.orekit.gnss.SatelliteSystem;
import org.orekit.propagation.analytical.gnss.data.GPSLegacyNavigationMessage;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;

class BroadcastOrbitTest {
    private static final TimeScales SCALES =
            TimeScales.of(List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)), (c, s) -> List.of());
    private static final Frames FRAMES = Frames.of(SCALES, () -> null);

    /** Near the end of a week, so that half of the times asked for lie in the next. */
    private static final GpsTime REFERENCE = GpsTime.ofWeek(2306, 604_784);

    private static Ephemeris ephemeris(Random random, GpsTime reference, int iode, int health) {
        return new Ephemeris(
                5,
                new Ephemeris.Issue(iode, iode, reference, health, 2, 4, 1, 0),
                new Ephemeris.Clock(reference, 4e-4, 1e-11, 1e-18, -1e-8),
                new Ephemeris.Orbit(
                        reference,
                        random.nextDouble(5150, 5160),
                        random.nextDouble(0.03),
                        random.nextDouble(0.9, 1),
                        random.nextDouble(-3, 3),
                        random.nextDouble(-3, 3),
                        random.nextDouble(-3, 3),
                        5e-9,
                        -4e-10,
                        -8e-9),
                new Ephemeris.Harmonics(-3e-6, 9e-6, 190, -67, 7e-8, -2e-7));
    }

    private static PVCoordinates byOrekit(Ephemeris ephemeris, double seconds) {
        Ephemeris.Orbit orbit = ephemeris.orbit();
        Ephemeris.Harmonics terms = ephemeris.harmonics();
        GPSLegacyNavigationMessage message = new GPSLegacyNavigationMessage(SCALES, SatelliteSystem.GPS);
        message.setWeek(orbit.referenceTime().week());
        message.setTime(orbit.referenceTime().secondsOfWeek());
        message.setSqrtA(orbit.sqrtSemiMajorAxis());
        message.setE(orbit.eccentricity());
        message.setI0(orbit.inclinationRadians());
        message.setOmega0(orbit.nodeLongitudeRadians());
        message.setPa(orbit.perigeeArgumentRadians());
        message.setM0(orbit.meanAnomalyRadians());
        message.setDeltaN0(orbit.meanMotionDifferenceRadiansPerSecond());
        message.setIDot(orbit.inclinationRateRadiansPerSecond());
        message.setOmegaDot(orbit.nodeRateRadiansPerSecond());
        message.setCuc(terms.cucRadians());
        message.setCus(terms.cusRadians());
        message.setCrc(terms.crcMeters());
        message.setCrs(terms.crsMeters());
        message.setCic(terms.cicRadians());
        message.setCis(terms.cisRadians());
        return message.getPropagator(FRAMES).propagateInEcef(message.getDate().shiftedBy(seconds));
    }

    private static double distance(Vector3 ours, Vector3D theirs) {
        return theirs.distance(new Vector3D(ours.x(), ours.y(), ours.z()));
    }

    @Property(seed = "1", tries = 50)
    void agreesWithOrekit(@ForAll long seed) {
        Random random = new Random(seed);
        Ephemeris ephemeris = ephemeris(random, REFERENCE, 1, 0);
        int seconds = random.nextInt(-7200, 7200);
        PVCoordinates expected = byOrekit(ephemeris, seconds);
        SatelliteState state = BroadcastOrbit.at(ephemeris, REFERENCE.plusSeconds(seconds));
        assertThat(distance(state.motion().position(), expected.getPosition())).isLessThan(1e-4);
        assertThat(distance(state.motion().velocity(), expected.getVelocity())).isLessThan(1e-6);
        // The relativistic term is -2 r·v / c², but for the harmonics' centimetre.
        double relativity = -2 * expected.getPosition().dotProduct(expected.getVelocity()) / 8.987551787e16;
        assertThat(state.clockSeconds())
                .isCloseTo(4e-4 + 1e-11 * seconds + 1e-18 * seconds * seconds + 1e-8 + relativity, within(1e-10));
    }

    @Test
    void theStoreChoosesTheNearestDataSetThatHolds() {
        EphemerisStore store = new EphemerisStore();
        Ephemeris first = ephemeris(new Random(1), REFERENCE, 1, 0);
        store.add(ephemeris(new Random(1), REFERENCE.plusSeconds(7200), 2, 63));
        store.add(first);
        assertThat(store.select(5, REFERENCE.plusSeconds(3599))).isEqualTo(first);
        assertThat(store.select(5, REFERENCE.plusSeconds(3601))).as("unhealthy").isNull();
        assertThat(store.select(5, REFERENCE.plusSeconds(-7300)))
                .as("too early")
                .isNull();
        assertThat(store.select(6, REFERENCE)).isNull();
    }
}
