package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.ObservationEpoch;

/** The layout of an uncompressed observation file. */
final class PlainObservationReader extends ObservationReader {
    private static final int VALUE_WIDTH = 14;
    private static final int FIELD_WIDTH = 16;
    private static final int VERSION_2_FIELDS_PER_LINE = 5;
    private static final int VERSION_2_SATELLITES_PER_LINE = 12;

    private char lossOfLockDigit;

    PlainObservationReader(Lines lines) throws IOException {
        super(lines);
    }

    @Override
    @Nullable
    ObservationEpoch readRecord() throws IOException {
        return lines.isBlank() ? null : readEpoch();
    }

    @Override
    void readSatellites(int count) throws IOException {
        if (majorVersion == 2) {
            int[] prns = readSatelliteList(count);
            for (int i = 0; i < count; i++) {
                readVersion2Satellite(prns[i], i == count - 1);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            lines.require();
            int prn = gpsPrn(lines, 0);
            if (prn != 0) {
                lossOfLockDigit = ' ';
                readFields(3, 0, columns.count());
                add(prn, lossOfLockDigit);
            }
        }
    }

    @Override
    void skipSatellites(int count) throws IOException {
        int linesEach = 1;
        if (majorVersion == 2) {
            readSatelliteList(count);
            linesEach = (columns.count() + VERSION_2_FIELDS_PER_LINE - 1) / VERSION_2_FIELDS_PER_LINE;
        }
        for (int i = 0; i < count * linesEach; i++) {
            lines.require();
        }
    }

    private int[] readSatelliteList(int count) throws IOException {
        int[] prns = new int[count];
        for (int i = 0; i < count; i++) {
            int place = i % VERSION_2_SATELLITES_PER_LINE;
            if (i > 0 && place == 0) {
                lines.require();
            }
            prns[i] = gpsPrn(lines, 32 + 3 * place);
        }
        return prns;
    }

    private void readVersion2Satellite(int prn, boolean last) throws IOException {
        lossOfLockDigit = ' ';
        for (int first = 0; first < columns.count(); first += VERSION_2_FIELDS_PER_LINE) {
            if (!last || first == 0) {
                lines.require();
            } else if (!lines.advance()) {
                // Editors trim a file's closing blank lines, which here stand for values not measured.
                Arrays.fill(values, first, values.length, Double.NaN);
                suspectCut();
                break;
            }
            if (prn != 0) {
                readFields(0, first, Math.min(VERSION_2_FIELDS_PER_LINE, columns.count() - first));
            }
        }
        if (prn != 0) {
            add(prn, lossOfLockDigit);
        }
    }

    private void readFields(int firstColumn, int firstType, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            int type = firstType + i;
            int column = firstColumn + FIELD_WIDTH * i;
            if (columns.wants(type)) {
                values[type] = readValue(column);
                if (type == columns.carrier().index()) {
                    lossOfLockDigit = lines.at(column + VALUE_WIDTH);
                }
            }
        }
        if (!lines.isTerminated() && lines.length() < firstColumn + FIELD_WIDTH * (count - 1) + VALUE_WIDTH) {
            suspectCut();
        }
    }

    private double readValue(int column) throws IOException {
        double value = lines.decimal(column, VALUE_WIDTH, "the observation");
        // A lost or extra character would shift digits from one field into the next, and still leave numbers.
        if (Math.abs(value) > 0 && lines.at(column + VALUE_WIDTH - 4) != '.') {
            throw lines.error("the observation \"" + lines.text(column, VALUE_WIDTH) + "\" at column " + (column + 1)
                    + " is out of place: it must end at column " + (column + VALUE_WIDTH) + " with three decimals");
        }
        return value;
    }

    @Override
    public String format() {
        return "RINEX " + version + " observation";
    }
}
