package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.ObservationEpoch;

/** The layout of Hatanaka's Compact RINEX, versions 1 and 3. Only the wanted GPS values are expanded. */
final class CompactObservationReader extends ObservationReader {
    private final TextDifference epochLine = new TextDifference();
    private Arc[] arcs = new Arc[GpsSignal.MAX_PRN + 1];

    CompactObservationReader(Lines lines) throws IOException {
        super(lines);
    }

    @Override
    @Nullable
    ObservationEpoch readRecord() throws IOException {
        boolean reserved = majorVersion > 2 && lines.at(0) == '&';
        if (reserved || lines.length() == 0 || (lines.at(60) == 'C' && lines.hasLabel("CRINEX"))) {
            return null;
        }
        requireWholeLine();
        if (lines.at(0) == (majorVersion == 2 ? '&' : '>')) {
            epochLine.clear();
            Arrays.fill(arcs, null);
        }
        epochLine.apply(lines, 0);
        epochLine.standInFor(lines);
        return readEpoch();
    }

    @Override
    void readSatellites(int count) throws IOException {
        int[] prns = new int[count];
        for (int i = 0; i < count; i++) {
            prns[i] = gpsPrn(lines, (majorVersion == 2 ? 32 : 41) + 3 * i);
        }
        lines.require(); // the receiver's clock offset
        Arc[] continued = new Arc[arcs.length];
        for (int prn : prns) {
            lines.require();
            if (prn != 0) {
                requireWholeLine();
                Arc arc = arcs[prn];
                continued[prn] = arc != null && arc.numbers.length == columns.count() ? arc : new Arc(columns.count());
                readSatellite(prn, continued[prn]);
            }
        }
        arcs = continued;
    }

    @Override
    void skipSatellites(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            lines.require();
        }
    }

    /** Fields have no fixed width here, so nothing shows whether the last one of an unfinished line is whole. */
    private void requireWholeLine() throws Lines.CutOff {
        if (!lines.isTerminated()) {
            throw new Lines.CutOff();
        }
    }

    private void readSatellite(int prn, Arc arc) throws IOException {
        int column = 0;
        for (int type = 0; type < columns.count(); type++) {
            int end = column;
            while (lines.at(end) != ' ') {
                end++;
            }
            if (columns.wants(type)) {
                values[type] = arc.number(type).next(lines, column, end);
            }
            column = end + 1;
        }
        arc.flags.apply(lines, column);
        int carrier = columns.carrier().index();
        if (majorVersion == 2 && carrier >= 0 && Double.isNaN(values[carrier])) {
            arc.flags.blank(2 * carrier); // version 1 drops the flags along with the value, without saying so
        }
        add(prn, arc.flags.at(2 * carrier));
    }

    @Override
    public String format() {
        return "RINEX " + version + " observation, Hatanaka";
    }

    /** One satellite's state, kept for as long as it is in every epoch. */
    private static final class Arc {
        final TextDifference flags = new TextDifference();
        final NumberDifference[] numbers;

        Arc(int types) {
            numbers = new NumberDifference[types];
        }

        NumberDifference number(int type) {
            if (numbers[type] == null) {
                numbers[type] = new NumberDifference();
            }
            return numbers[type];
        }
    }
}
