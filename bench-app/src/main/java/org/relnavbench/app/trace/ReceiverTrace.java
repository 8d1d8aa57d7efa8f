package org.relnavbench.app.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.scoring.Axis;
import org.relnavbench.app.scoring.ErrorVector;
import org.relnavbench.nav.estimation.StandAloneFix;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

/** One receiver's seconds, each with the last epoch and fix that came in it. */
public final class ReceiverTrace {
    /** The counts are always known; the rest is NaN in a second with no epoch, or no fix. */
    public enum Column {
        EPOCHS,
        /** 0 in a run from recordings, which are decoded as they are read. */
        BYTES,
        SATELLITES,
        LOSSES_OF_LOCK,
        /** 0 in a second with an epoch; NaN before the first. */
        SECONDS_SINCE_EPOCH,
        /** Likewise, for a stand-alone fix. */
        SECONDS_SINCE_FIX,
        MEAN_CARRIER_TO_NOISE_DB_HZ,
        FIX_SIGMA_METERS,
        FIX_ERROR_METERS,
        /** ECEF, to about a metre. */
        X_METERS,
        Y_METERS,
        Z_METERS
    }

    /** @param carrierToNoiseDbHz to a whole number; 0 if it is not measured */
    public record Signal(int prn, int carrierToNoiseDbHz) {}

    private static final byte[] NO_SIGNALS = new byte[0];

    private final Table<Column> table = new Table<>(Column.class);
    /** A PRN and its strength in turn, as days of records would fill the heap. */
    private final Log<byte[]> signals = new Log<>();

    private @Nullable ObservationEpoch latest;
    private int epochs;
    private int bytes;
    private int lossesOfLock;
    private double secondsSinceEpoch = Double.NaN;
    private double secondsSinceFix = Double.NaN;

    void addBytes(int count) {
        bytes += count;
    }

    void addEpoch(ObservationEpoch epoch) {
        latest = epoch;
        secondsSinceEpoch = 0;
        epochs++;
        for (Observation observation : epoch.observations()) {
            lossesOfLock += observation.lossOfLock() ? 1 : 0;
        }
    }

    void addFix(StandAloneFix fix, @Nullable ErrorVector error) {
        secondsSinceFix = 0;
        table.set(Column.FIX_SIGMA_METERS, fix.sigmaMeters());
        table.set(Column.FIX_ERROR_METERS, error == null ? Double.NaN : error.along(Axis.LENGTH));
        table.set(Column.X_METERS, fix.positionMeters().x());
        table.set(Column.Y_METERS, fix.positionMeters().y());
        table.set(Column.Z_METERS, fix.positionMeters().z());
    }

    void endSecond() {
        signals.add(latest == null ? NO_SIGNALS : summarise(latest.observations()));
        table.set(Column.EPOCHS, epochs);
        table.set(Column.BYTES, bytes);
        table.set(Column.LOSSES_OF_LOCK, lossesOfLock);
        table.set(Column.SECONDS_SINCE_EPOCH, secondsSinceEpoch);
        table.set(Column.SECONDS_SINCE_FIX, secondsSinceFix);
        table.endRow();
        secondsSinceEpoch++;
        secondsSinceFix++;
        latest = null;
        epochs = 0;
        bytes = 0;
        lossesOfLock = 0;
    }

    private byte[] summarise(List<Observation> observations) {
        byte[] packed = new byte[2 * observations.size()];
        double sum = 0;
        int measured = 0;
        for (int index = 0; index < observations.size(); index++) {
            double strength = observations.get(index).carrierToNoiseDbHz();
            packed[2 * index] = (byte) observations.get(index).prn();
            if (!Double.isNaN(strength)) {
                packed[2 * index + 1] = (byte) Math.max(0, Math.min(Byte.MAX_VALUE, Math.round(strength)));
                sum += strength;
                measured++;
            }
        }
        table.set(Column.SATELLITES, observations.size());
        table.set(Column.MEAN_CARRIER_TO_NOISE_DB_HZ, sum / measured);
        return packed;
    }

    public Series column(Column column) {
        return table.column(column);
    }

    /** Bit n is set if PRN n was tracked. */
    public long trackedPrns(int row) {
        byte[] packed = row < 0 || row >= signals.size() ? NO_SIGNALS : signals.get(row);
        long prns = 0;
        for (int index = 0; index < packed.length; index += 2) {
            prns |= packed[index] >= 0 && packed[index] < Long.SIZE ? 1L << packed[index] : 0;
        }
        return prns;
    }

    /** In the receiver's order; none outside the run. */
    public List<Signal> signals(int row) {
        byte[] packed = row < 0 || row >= signals.size() ? NO_SIGNALS : signals.get(row);
        List<Signal> list = new ArrayList<>();
        for (int index = 0; index < packed.length; index += 2) {
            list.add(new Signal(packed[index], packed[index + 1]));
        }
        return list;
    }
}
