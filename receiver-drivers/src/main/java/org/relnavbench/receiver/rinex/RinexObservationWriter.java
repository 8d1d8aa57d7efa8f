package org.relnavbench.receiver.rinex;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

/** Writes a RINEX 3.04 observation file with C1C, L1C, D1C and S1C, one epoch at a time. */
public final class RinexObservationWriter implements Closeable {
    private static final int FIELD_WIDTH = 14;
    private static final int NANOS_PER_TICK = 100;
    private static final double CARRIER_WRAP_CYCLES = 1e9;

    private final RinexOutput out;
    private final String markerName;
    private final double[] removedCycles = new double[GpsSignal.MAX_PRN + 1];
    private boolean started;

    /**
     * Creates or replaces the file.
     *
     * @param markerName cut to 60 characters; anything but printable ASCII becomes an underscore
     */
    public RinexObservationWriter(Path file, String markerName) throws IOException {
        this.out = new RinexOutput(file);
        this.markerName = markerName;
    }

    /** The time tag is rounded to RINEX's 100 ns. An empty epoch is left out, because Orekit cannot read one. */
    public void write(ObservationEpoch epoch) throws IOException {
        if (epoch.observations().isEmpty()) {
            return;
        }
        long ticks = Math.floorDiv(epoch.timeTag().nanos() + NANOS_PER_TICK / 2, NANOS_PER_TICK);
        LocalDateTime time = new GpsTime(ticks * NANOS_PER_TICK).toCalendar();
        startAt(time);
        out.text("> ").dayAndMinute(time).fixed(ticksOfMinute(time), 11, 7).text("  0");
        out.fixed(epoch.observations().size(), 3, 0).endLine();
        for (Observation observation : epoch.observations()) {
            out.text("G").digits(observation.prn(), 2);
            field(observation.pseudorangeMeters()).text("  ");
            carrier(observation);
            field(observation.dopplerHz()).text("  ");
            field(observation.carrierToNoiseDbHz()).text("  ").endLine();
        }
    }

    /** A carrier too long for its field loses whole multiples of 1e9 cycles, and each such step is flagged. */
    private void carrier(Observation observation) {
        double cycles = observation.carrierCycles();
        boolean slip = observation.lossOfLock();
        int prn = observation.prn();
        if (observation.hasCarrier()) {
            double shown = fits(cycles) ? cycles : Math.IEEEremainder(cycles, CARRIER_WRAP_CYCLES);
            slip |= cycles - shown != removedCycles[prn];
            removedCycles[prn] = cycles - shown;
            cycles = shown;
        }
        int flags = (slip ? 1 : 0) | (observation.halfCycleAmbiguous() ? 2 : 0);
        field(cycles);
        if (flags == 0) {
            out.text("  ");
        } else {
            out.digits(flags, 1).text(" ");
        }
    }

    private RinexOutput field(double value) {
        return fits(value) ? out.fixed(thousandths(value), FIELD_WIDTH, 3) : out.text("", FIELD_WIDTH);
    }

    private static boolean fits(double value) {
        return value > -999_999_999.999 && value < 9_999_999_999.999;
    }

    /** Rounds as C's printf does, so that other programs' files agree to the last digit. */
    private static long thousandths(double value) {
        double product = value * 1000;
        double nearest = Math.rint(product);
        if (Math.abs(product - nearest) == 0.5) {
            double lostInProduct = Math.fma(value, 1000, -product);
            return (long) (lostInProduct == 0 ? nearest : product + Math.copySign(0.5, lostInProduct));
        }
        return (long) nearest;
    }

    private static long ticksOfMinute(LocalDateTime time) {
        return (time.getSecond() * 1_000_000_000L + time.getNano()) / NANOS_PER_TICK;
    }

    private void startAt(LocalDateTime first) throws IOException {
        if (started) {
            return;
        }
        started = true;
        out.opening("OBSERVATION DATA", first);
        out.text(markerName, 60).label("MARKER NAME");
        out.label("OBSERVER / AGENCY");
        out.label("REC # / TYPE / VERS");
        out.label("ANT # / TYPE");
        out.fixed(0, 14, 4).fixed(0, 14, 4).fixed(0, 14, 4).label("APPROX POSITION XYZ");
        out.fixed(0, 14, 4).fixed(0, 14, 4).fixed(0, 14, 4).label("ANTENNA: DELTA H/E/N");
        out.text("G    4 C1C L1C D1C S1C").label("SYS / # / OBS TYPES");
        out.text("DBHZ").label("SIGNAL STRENGTH UNIT");
        out.fixed(first.getYear(), 6, 0).fixed(first.getMonthValue(), 6, 0).fixed(first.getDayOfMonth(), 6, 0);
        out.fixed(first.getHour(), 6, 0).fixed(first.getMinute(), 6, 0).fixed(ticksOfMinute(first), 13, 7);
        out.text("     GPS").label("TIME OF FIRST OBS");
        out.text("G L1C  0.00000").label("SYS / PHASE SHIFT");
        out.label("END OF HEADER");
    }

    /** A file with no epoch still gets a header, dated at the start of GPS time. */
    @Override
    public void close() throws IOException {
        try (out) {
            startAt(new GpsTime(0).toCalendar());
        }
    }
}
