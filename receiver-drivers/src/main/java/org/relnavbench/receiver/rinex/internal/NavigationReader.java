package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;

/** Reads the GPS LNAV records of a navigation file and passes over all others. */
final class NavigationReader extends RinexReader {
    private static final int FIELD_WIDTH = 19;
    private static final int RECORD_LINES = 8;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final double NORMAL_FIT_HOURS = 4;

    /** By line and field: the values without which there is no orbit, clock or health. */
    private static final String[] REQUIRED = {"-xxx", "xxxx", "xxxx", "xxxx", "xxxx", "x---", "-x--", "----"};

    private boolean inOtherRecord;

    NavigationReader(Lines lines) throws IOException {
        super(lines);
    }

    @Override
    char type() {
        return 'N';
    }

    @Override
    void readHeader() throws IOException {
        do {
            lines.require();
        } while (!lines.hasLabel(RinexFiles.END_LABEL));
    }

    @Override
    @Nullable
    Ephemeris readRecord() throws IOException {
        if (lines.isBlank()) {
            if (!lines.isTerminated()) {
                suspectCut();
            }
            return null;
        }
        if (majorVersion == 2) {
            return readGps(lines.integer(0, 2, "the satellite"), 3, 5);
        }
        boolean starts = majorVersion == 3 ? "GRECJIS".indexOf(lines.at(0)) >= 0 : lines.at(0) == '>';
        if (!starts) {
            if (!inOtherRecord || (majorVersion == 3 && lines.at(0) != ' ')) {
                throw lines.error("expected the start of a navigation record");
            }
            return null;
        }
        inOtherRecord = majorVersion == 3
                ? lines.at(0) != 'G'
                : !(lines.text(2, 5).equals("EPH G") && lines.text(10, 4).equals("LNAV"));
        if (inOtherRecord) {
            return null;
        }
        if (majorVersion == 4) {
            lines.require();
        }
        return readGps(lines.integer(1, 2, "the satellite"), 4, 3);
    }

    private @Nullable Ephemeris readGps(int prn, int indent, int secondsWidth) throws IOException {
        GpsTime clockTime = readTime(indent, secondsWidth);
        double[][] values = new double[RECORD_LINES][4];
        for (int row = 0; row < RECORD_LINES; row++) {
            if (row > 0) {
                lines.require();
                if (!lines.isBlank(0, indent)) {
                    throw lines.error("expected line " + (row + 1) + " of the 8 of PRN " + prn + "'s record");
                }
            }
            readRow(row, indent, values[row]);
        }
        if (prn < 1 || prn > GpsSignal.MAX_PRN) {
            return null;
        }
        double eccentricity = values[2][1];
        double orbitSeconds = values[3][0];
        if (values[2][3] <= 0
                || eccentricity < 0
                || eccentricity >= 1
                || Math.abs(orbitSeconds) > GpsTime.SECONDS_PER_WEEK) {
            leaveOut("the elements of PRN " + prn + " describe no orbit");
            return null;
        }
        return ephemeris(prn, clockTime, values);
    }

    private void readRow(int row, int indent, double[] values) throws IOException {
        int fields = row == RECORD_LINES - 1 ? 2 : 4; // the last two are spare
        for (int field = row == 0 ? 1 : 0; field < fields; field++) {
            int column = indent + field * FIELD_WIDTH;
            values[field] = lines.decimal(column, FIELD_WIDTH, "the value");
            if (Double.isNaN(values[field])
                    && (REQUIRED[row].charAt(field) == 'x' || lines.length() < indent + 2)
                    && (row < RECORD_LINES - 1 || !lines.isTerminated())) {
                throw lines.error("the value at column " + (column + 1) + " is missing");
            }
            if (Math.abs(values[field]) >= 1e99) {
                throw lines.error("the value at column " + (column + 1) + " is out of range");
            }
        }
    }

    private static Ephemeris ephemeris(int prn, GpsTime clockTime, double[][] v) {
        // Writers disagree on the week field (ten bits, or the week of transmission); the clock's date is never in
        // doubt.
        GpsTime orbitTime = clockTime.nearestWithSecondsOfWeek(v[3][0]);

        return new Ephemeris(
                prn,
                new Ephemeris.Issue(
                        (int) v[1][0],
                        (int) v[6][3],
                        transmissionTime(orbitTime, v[7][0]),
                        (int) v[6][1],
                        orZero(v[6][0]),
                        // Zero is "not known", and some writers give the one-bit flag instead of hours.
                        Math.max(orZero(v[7][1]), NORMAL_FIT_HOURS),
                        (int) v[5][1],
                        (int) v[5][3]),
                new Ephemeris.Clock(clockTime, v[0][1], v[0][2], v[0][3], orZero(v[6][2])),
                new Ephemeris.Orbit(
                        orbitTime, v[2][3], v[2][1], v[4][0], v[3][2], v[4][2], v[1][3], v[1][2], v[5][0], v[4][3]),
                new Ephemeris.Harmonics(v[2][0], v[2][2], v[4][1], v[1][1], v[3][1], v[3][3]));
    }

    /** The seconds should count from the start of toe's week, but many writers leave them in their own week. */
    private static GpsTime transmissionTime(GpsTime orbitTime, double seconds) {
        if (Double.isNaN(seconds) || Math.abs(seconds) > 2.0 * GpsTime.SECONDS_PER_WEEK) {
            return orbitTime; // not known
        }
        GpsTime nearest = orbitTime.nearestWithSecondsOfWeek(seconds);
        return Math.abs(nearest.secondsSince(orbitTime)) < SECONDS_PER_DAY
                ? nearest
                : GpsTime.ofWeek(orbitTime.week(), seconds);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    @Override
    public String format() {
        return "RINEX " + version + " navigation";
    }

    @Override
    public String whyEmpty() {
        return "holds no GPS record: it is a RINEX navigation file with no GPS LNAV ephemeris";
    }
}
