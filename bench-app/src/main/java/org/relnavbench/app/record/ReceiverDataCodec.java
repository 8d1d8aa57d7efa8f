package org.relnavbench.app.record;

import java.util.ArrayList;
import java.util.List;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

/** Epochs and ephemerides, to the last bit. */
final class ReceiverDataCodec {
    private ReceiverDataCodec() {}

    static Packer pack(Packer out, ObservationEpoch epoch) {
        out.time(epoch.timeTag());
        for (Observation each : epoch.observations()) {
            out.integer(each.prn())
                    .numbers(
                            each.pseudorangeMeters(), each.carrierCycles(), each.dopplerHz(), each.carrierToNoiseDbHz())
                    .flag(each.lossOfLock())
                    .flag(each.halfCycleAmbiguous());
        }
        return out;
    }

    static ObservationEpoch epoch(Unpacker in) {
        GpsTime tag = in.time();
        List<Observation> observations = new ArrayList<>();
        while (in.hasMore()) {
            observations.add(new Observation(
                    in.integer(), in.number(), in.number(), in.number(), in.number(), in.flag(), in.flag()));
        }
        return new ObservationEpoch(tag, observations);
    }

    static Packer pack(Packer out, Ephemeris ephemeris) {
        Ephemeris.Issue issue = ephemeris.issue();
        Ephemeris.Clock clock = ephemeris.clock();
        Ephemeris.Orbit orbit = ephemeris.orbit();
        Ephemeris.Harmonics terms = ephemeris.harmonics();
        out.integer(ephemeris.prn()).integer(issue.iode()).integer(issue.iodc());
        out.time(issue.transmissionTime()).integer(issue.health());
        out.numbers(issue.accuracyMeters(), issue.fitIntervalHours());
        out.integer(issue.codesOnL2()).integer(issue.l2PDataFlag());
        out.time(clock.referenceTime());
        out.numbers(
                clock.biasSeconds(),
                clock.driftSecondsPerSecond(),
                clock.driftRatePerSecond(),
                clock.groupDelaySeconds());
        out.time(orbit.referenceTime());
        out.numbers(
                orbit.sqrtSemiMajorAxis(),
                orbit.eccentricity(),
                orbit.inclinationRadians(),
                orbit.nodeLongitudeRadians(),
                orbit.perigeeArgumentRadians(),
                orbit.meanAnomalyRadians(),
                orbit.meanMotionDifferenceRadiansPerSecond(),
                orbit.inclinationRateRadiansPerSecond(),
                orbit.nodeRateRadiansPerSecond());
        return out.numbers(
                terms.cucRadians(),
                terms.cusRadians(),
                terms.crcMeters(),
                terms.crsMeters(),
                terms.cicRadians(),
                terms.cisRadians());
    }

    static Ephemeris ephemeris(Unpacker in) {
        return new Ephemeris(
                in.integer(),
                new Ephemeris.Issue(
                        in.integer(),
                        in.integer(),
                        in.time(),
                        in.integer(),
                        in.number(),
                        in.number(),
                        in.integer(),
                        in.integer()),
                new Ephemeris.Clock(in.time(), in.number(), in.number(), in.number(), in.number()),
                new Ephemeris.Orbit(
                        in.time(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number(),
                        in.number()),
                new Ephemeris.Harmonics(in.number(), in.number(), in.number(), in.number(), in.number(), in.number()));
    }
}
