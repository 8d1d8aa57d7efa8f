package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.internal.SlipMemory;
import org.relnavbench.receiver.rinex.internal.ObservationHeader.Columns;

/** The meaning of an observation file, whether it is laid out plain or compact: epochs, events and flags. */
abstract class ObservationReader extends RinexReader {
    private static final int POWER_FAILURE = 1;
    private static final int REPAIRED_SLIPS = 6;

    Columns columns;

    /** One satellite's values by observation type, for {@link #add}. Only the wanted ones need be set. */
    double[] values = new double[0];

    private final SlipMemory slips = new SlipMemory();
    private final List<Observation> observations = new ArrayList<>();
    private ObservationHeader header = new ObservationHeader();
    private long seen;

    ObservationReader(Lines lines) throws IOException {
        super(lines);
        columns = header.columns(lines);
    }

    /** Reads the satellites of the epoch on the current line, and calls {@link #add} for each one of GPS. */
    abstract void readSatellites(int count) throws IOException;

    /** Passes over the records of slips that were already repaired. */
    abstract void skipSatellites(int count) throws IOException;

    @Override
    final char type() {
        return 'O';
    }

    @Override
    final void readHeader() throws IOException {
        header = new ObservationHeader();
        do {
            lines.require();
            header.read(lines);
        } while (!lines.hasLabel(RinexFiles.END_LABEL));
        applyHeader();
        if (majorVersion == 2 && columns.count() == 0) {
            throw lines.error("the header has no # / TYPES OF OBSERV");
        }
    }

    private void applyHeader() throws IOException {
        columns = header.columns(lines);
        values = new double[columns.count()];
    }

    /** Reads the epoch or event that starts on the current line. */
    final @Nullable ObservationEpoch readEpoch() throws IOException {
        int flagColumn = majorVersion == 2 ? 28 : 31;
        if ((majorVersion > 2 && lines.at(0) != '>')
                || !lines.isBlank(flagColumn - 2, 2)
                || lines.isBlank(flagColumn, 4)) {
            throw lines.error("expected the first line of an epoch; the satellite count before it may be wrong");
        }
        int flag = lines.integer(flagColumn, 1, "the epoch flag");
        int count = lines.integer(flagColumn + 1, 3, "the number of satellites");
        if (flag > REPAIRED_SLIPS || count < 0 || (!lines.isTerminated() && lines.length() < flagColumn + 4)) {
            throw lines.error("the epoch flag or the number of satellites is out of range");
        }
        if (flag > POWER_FAILURE) {
            readEvent(flag, count);
            return null;
        }
        GpsTime timeTag = header.timeSystem.toGps(readTime(majorVersion == 2 ? 1 : 2, 11));
        if (flag == POWER_FAILURE) {
            slips.allSlipped();
        }
        observations.clear();
        seen = 0;
        readSatellites(count);
        return new ObservationEpoch(timeTag, observations);
    }

    private void readEvent(int flag, int count) throws IOException {
        if (flag == REPAIRED_SLIPS) {
            skipSatellites(count);
            return;
        }
        for (int i = 0; i < count; i++) {
            lines.require();
            header.read(lines);
        }
        applyHeader();
    }

    /** The PRN of a satellite such as {@code G07}, where a blank letter means GPS; 0 for any other satellite. */
    static int gpsPrn(Lines lines, int column) throws IOException {
        char system = lines.at(column);
        if ((system != ' ' && (system < 'A' || system > 'Z')) || lines.at(column + 2) == ' ') {
            throw lines.error("expected a satellite at column " + (column + 1) + "; the satellite count may be wrong");
        }
        if (system != 'G' && system != ' ') {
            return 0;
        }
        int prn = lines.integer(column + 1, 2, "the satellite");
        return prn >= 1 && prn <= GpsSignal.MAX_PRN ? prn : 0;
    }

    /** Adds the satellite whose numbers are in {@link #values}. */
    final void add(int prn, char lossOfLockDigit) throws IOException {
        if (lossOfLockDigit != ' ' && (lossOfLockDigit < '0' || lossOfLockDigit > '9')) {
            throw lines.error("the loss-of-lock indicator of PRN " + prn + " is not a digit");
        }
        int flags = lossOfLockDigit == ' ' ? 0 : lossOfLockDigit - '0';
        if ((flags & 1) != 0) {
            slips.slipped(prn);
        }
        if ((seen & (1L << prn)) != 0) {
            leaveOut("PRN " + prn + " appears twice in one epoch");
            return;
        }
        seen |= 1L << prn;
        double pseudorange = columns.code().valueIn(values);
        if (Double.isNaN(pseudorange)) {
            pseudorange = columns.precisionCode().valueIn(values);
        }
        if (Double.isNaN(pseudorange)) {
            return;
        }
        double carrier = columns.carrier().valueIn(values);
        boolean hasCarrier = !Double.isNaN(carrier);
        // In version 2, bit 1 reverses the satellite's wavelength factor; later it marks the half cycle itself.
        boolean halfCycle = ((flags & 2) != 0) != (majorVersion == 2 && header.isHalfWavelength(prn));
        observations.add(new Observation(
                prn,
                pseudorange,
                carrier,
                columns.doppler().valueIn(values),
                columns.strength().valueIn(values),
                slips.report(prn, hasCarrier),
                hasCarrier && halfCycle));
    }

    @Override
    public final String whyEmpty() {
        if (columns.count() > 0
                && columns.code().index() < 0
                && columns.precisionCode().index() < 0) {
            return "holds no GPS L1 pseudorange: its observation types include none of C1, P1, C1C, C1W, C1P and C1Y";
        }
        return "holds no GPS record: it is a RINEX observation file with no GPS L1 measurement";
    }
}
