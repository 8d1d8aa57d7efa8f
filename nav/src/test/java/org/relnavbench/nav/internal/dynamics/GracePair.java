package org.relnavbench.nav.internal.dynamics;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.testing.SharedData;

/** JPL's precise states of GRACE A and B on the day that they passed each other, 0.43 to 25 km apart. */
final class GracePair {
    static final int STEP_SECONDS = 5;

    private GracePair() {}

    static List<RelativeState> states() throws IOException {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(SharedData.path("flight/grace_ab_2005-12-10_ecef.csv.gz"))),
                StandardCharsets.US_ASCII))) {
            return reader.lines().skip(1).map(line -> state(line.split(","))).toList();
        }
    }

    private static RelativeState state(String[] cells) {
        return new RelativeState(
                GpsTime.parse(cells[0]),
                new Motion(vector(cells, 1), vector(cells, 4)),
                vector(cells, 7).minus(vector(cells, 1)),
                vector(cells, 10).minus(vector(cells, 4)),
                new SimpleMatrix(6, 6));
    }

    private static Vector3 vector(String[] cells, int first) {
        return new Vector3(
                Double.parseDouble(cells[first]),
                Double.parseDouble(cells[first + 1]),
                Double.parseDouble(cells[first + 2]));
    }
}
