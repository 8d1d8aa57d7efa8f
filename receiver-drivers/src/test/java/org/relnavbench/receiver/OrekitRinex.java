package org.relnavbench.receiver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orekit.data.DataSource;
import org.orekit.data.GzipFilter;
import org.orekit.data.UnixCompressFilter;
import org.orekit.files.rinex.HatanakaCompressFilter;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.files.rinex.observation.ObservationData;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.gnss.SatelliteSystem;
import org.orekit.propagation.analytical.gnss.data.GPSLegacyNavigationMessage;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

/** RINEX files as Orekit reads them: the reference that shares no code with ours. */
public final class OrekitRinex {
    // Only GPS time is compared, so UTC need not be right.
    private static final TimeScales SCALES =
            TimeScales.of(List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)), (c, s) -> List.of());

    private OrekitRinex() {}

    private static DataSource source(Path file) throws IOException {
        DataSource source = new DataSource(file.toFile());
        return new HatanakaCompressFilter().filter(new UnixCompressFilter().filter(new GzipFilter().filter(source)));
    }

    /** The epochs that have a GPS pseudorange. Flags are bits 0 and 1 of the carrier's digit, as they stand. */
    public static List<ObservationEpoch> epochs(Path file) throws IOException {
        RinexObservationParser parser = new RinexObservationParser(
                // X1 is a receiver's channel number, which Orekit does not know.
                name -> PredefinedObservationType.valueOf(name.equals("X1") ? "S8" : name),
                (system, scales) -> scales.getGPS(),
                SCALES);
        Map<GpsTime, List<Observation>> epochs = new LinkedHashMap<>();
        for (ObservationDataSet set : parser.parse(source(file)).getObservationDataSets()) {
            ObservationData code = find(set, "C1C", "C1", "C1W", "P1");
            ObservationData carrier = find(set, "L1C", "L1");
            if (set.getSatellite().getSystem() == SatelliteSystem.GPS && !Double.isNaN(code.getValue())) {
                epochs.computeIfAbsent(time(set.getDate()), time -> new ArrayList<>())
                        .add(new Observation(
                                set.getSatellite().getPRN(),
                                code.getValue(),
                                carrier.getValue(),
                                find(set, "D1C", "D1").getValue(),
                                find(set, "S1C", "S1").getValue(),
                                (carrier.getLossOfLockIndicator() & 1) != 0,
                                (carrier.getLossOfLockIndicator() & 2) != 0));
            }
        }
        return epochs.entrySet().stream()
                .map(epoch -> new ObservationEpoch(epoch.getKey(), epoch.getValue()))
                .toList();
    }

    private static ObservationData find(ObservationDataSet set, String... types) {
        for (String type : types) {
            for (ObservationData data : set.getObservationData()) {
                if (data.getObservationType().getName().equals(type) && Math.abs(data.getValue()) > 0) {
                    return data;
                }
            }
        }
        return new ObservationData(PredefinedObservationType.C1, Double.NaN, 0, 0);
    }

    /** Orekit keeps neither of the two L2 fields; they are given as -1. */
    public static List<Ephemeris> ephemerides(Path file) throws IOException {
        GNSSDate.setRolloverReference(new DateComponents(2015, 1, 1));
        return new RinexNavigationParser(SCALES)
                .parse(source(file)).getGPSLegacyNavigationMessages().values().stream()
                        .flatMap(List::stream)
                        .map(OrekitRinex::ephemeris)
                        .toList();
    }

    private static Ephemeris ephemeris(GPSLegacyNavigationMessage m) {
        return new Ephemeris(
                m.getPRN(),
                new Ephemeris.Issue(
                        m.getIODE(),
                        m.getIODC(),
                        GpsTime.ofWeek(m.getWeek(), m.getTransmissionTime()),
                        m.getSvHealth(),
                        m.getSvAccuracy(),
                        Math.max(4, m.getFitInterval()),
                        -1,
                        -1),
                new Ephemeris.Clock(time(m.getEpochToc()), m.getAf0(), m.getAf1(), m.getAf2(), m.getTGD()),
                new Ephemeris.Orbit(
                        GpsTime.ofWeek(m.getWeek(), m.getTime()),
                        m.getSqrtA(),
                        m.getE(),
                        m.getI0(),
                        m.getOmega0(),
                        m.getPa(),
                        m.getM0(),
                        m.getDeltaN0(),
                        m.getIDot(),
                        m.getOmegaDot()),
                new Ephemeris.Harmonics(m.getCuc(), m.getCus(), m.getCrc(), m.getCrs(), m.getCic(), m.getCis()));
    }

    private static GpsTime time(AbsoluteDate date) {
        var since = date.accurateDurationFrom(SCALES.getGpsEpoch());
        return new GpsTime(since.getSeconds() * 1_000_000_000L + Math.round(since.getAttoSeconds() / 1e9));
    }
}
