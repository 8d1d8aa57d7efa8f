package org.relnavbench.receiver.rinex;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;

/** Writes a RINEX 3.04 GPS navigation file, one ephemeris at a time. */
public final class RinexNavigationWriter implements Closeable {
    private final RinexOutput out;
    private boolean started;

    /** Creates or replaces the file. */
    public RinexNavigationWriter(Path file) throws IOException {
        out = new RinexOutput(file);
    }

    /**
     * Appends a record.
     *
     * @throws IllegalArgumentException if a value is not a number or reaches 1e99; nothing is written then
     */
    public void write(Ephemeris ephemeris) throws IOException {
        double[] values = values(ephemeris);
        for (double value : values) {
            if (Double.isNaN(value) || Math.abs(value) >= 1e99) {
                throw new IllegalArgumentException("RINEX cannot hold " + value + ", in PRN " + ephemeris.prn());
            }
        }
        LocalDateTime time = ephemeris.clock().referenceTime().toCalendar();
        startAt(time);
        out.text("G").digits(ephemeris.prn(), 2).text(" ").dayAndMinute(time).text(" ");
        out.digits(time.getSecond(), 2);
        for (int i = 0; i < values.length; i++) {
            if (i % 4 == 3) {
                out.endLine();
                out.text("    ");
            }
            out.scientific(values[i]);
        }
        out.endLine();
    }

    private static double[] values(Ephemeris ephemeris) {
        Ephemeris.Issue issue = ephemeris.issue();
        Ephemeris.Clock clock = ephemeris.clock();
        Ephemeris.Orbit orbit = ephemeris.orbit();
        Ephemeris.Harmonics harmonics = ephemeris.harmonics();
        int week = orbit.referenceTime().week();
        return new double[] {
            clock.biasSeconds(),
            clock.driftSecondsPerSecond(),
            clock.driftRatePerSecond(),
            issue.iode(),
            harmonics.crsMeters(),
            orbit.meanMotionDifferenceRadiansPerSecond(),
            orbit.meanAnomalyRadians(),
            harmonics.cucRadians(),
            orbit.eccentricity(),
            harmonics.cusRadians(),
            orbit.sqrtSemiMajorAxis(),
            orbit.referenceTime().secondsOfWeek(),
            harmonics.cicRadians(),
            orbit.nodeLongitudeRadians(),
            harmonics.cisRadians(),
            orbit.inclinationRadians(),
            harmonics.crcMeters(),
            orbit.perigeeArgumentRadians(),
            orbit.nodeRateRadiansPerSecond(),
            orbit.inclinationRateRadiansPerSecond(),
            issue.codesOnL2(),
            week,
            issue.l2PDataFlag(),
            issue.accuracyMeters(),
            issue.health(),
            clock.groupDelaySeconds(),
            issue.iodc(),
            issue.transmissionTime().secondsSince(GpsTime.ofWeek(week, 0)),
            issue.fitIntervalHours()
        };
    }

    private void startAt(LocalDateTime first) throws IOException {
        if (!started) {
            started = true;
            out.opening("N: GNSS NAV DATA", first);
            out.label("END OF HEADER");
        }
    }

    /** A file with no ephemeris still gets a header. */
    @Override
    public void close() throws IOException {
        try (out) {
            startAt(new GpsTime(0).toCalendar());
        }
    }
}
