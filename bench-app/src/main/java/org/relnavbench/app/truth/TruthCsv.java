package org.relnavbench.app.truth;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.CsvTable;
import org.relnavbench.app.input.TimeText;
import org.relnavbench.nav.gps.GpsTime;

/** Reads a table of GPS times with ECEF positions and velocities. */
public final class TruthCsv {
    private static final List<String> COLUMNS = List.of("gps_time", "x_m", "y_m", "z_m", "vx_mps", "vy_mps", "vz_mps");
    private static final double LOWEST_RADIUS_METERS = 6.3e6;
    private static final double HIGHEST_RADIUS_METERS = 5e7;
    private static final int MOST_ROWS = 1_000_000;

    private final LongStream.Builder nanos = LongStream.builder();
    private final DoubleStream.Builder states = DoubleStream.builder();
    private long lastNanos = Long.MIN_VALUE;
    private int rows;

    private TruthCsv() {}

    public static Trajectory read(Path file) {
        TruthCsv table = new TruthCsv();
        CsvTable.read(file, COLUMNS, table::add);
        if (table.rows == 0) {
            throw new BadInputException(file.toString(), "there are no rows below the header");
        }
        return new Trajectory(
                table.nanos.build().toArray(), table.states.build().toArray());
    }

    private void add(CsvTable.Row row) {
        GpsTime time;
        try {
            time = TimeText.parse(row.text(0));
        } catch (IllegalArgumentException e) {
            throw row.error(0, String.valueOf(e.getMessage()));
        }
        if (time.nanos() <= lastNanos) {
            throw row.error(0, time + " is not after the row before, " + new GpsTime(lastNanos));
        }
        if (++rows > MOST_ROWS) {
            throw row.error(0, "past the limit of " + MOST_ROWS + " rows");
        }
        lastNanos = time.nanos();
        nanos.add(lastNanos);
        double radiusSquared = 0;
        for (int column = 1; column < COLUMNS.size(); column++) {
            double value = row.number(column);
            states.add(value);
            radiusSquared += column <= 3 ? value * value : 0;
        }
        double radius = Math.sqrt(radiusSquared);
        if (radius < LOWEST_RADIUS_METERS || radius > HIGHEST_RADIUS_METERS) {
            throw row.error(
                    1, "the position is " + Math.round(radius) + " m from the Earth's centre; is it in metres?");
        }
    }
}
