package org.relnavbench.app.truth;

import java.util.Arrays;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.nav.gps.GpsTime;

/** One spacecraft's tabulated ECEF states. It interpolates between rows, and never beyond them or across a hole. */
public final class Trajectory {
    /** Over this step four rows with velocities still give a low orbit to about a centimetre. */
    private static final double LONGEST_STEP_SECONDS = 120;

    private static final int STATE_SIZE = 6;

    private final long[] nanos;
    private final double[] states;

    /** Times strictly increase; each has a position and a velocity in {@code states}. */
    Trajectory(long[] nanos, double[] states) {
        this.nanos = nanos;
        this.states = states;
    }

    /** With acceleration; null where the rows say nothing. */
    public @Nullable PVCoordinates at(GpsTime time) {
        int found = Arrays.binarySearch(nanos, time.nanos());
        int low = found >= 0 ? found : -found - 2;
        int high = found >= 0 ? found : low + 1;
        if (found < 0 && !areNeighbours(low)) {
            return null;
        }
        low -= areNeighbours(low - 1) ? 1 : 0;
        high += areNeighbours(high) ? 1 : 0;
        HermiteInterpolator interpolator = new HermiteInterpolator();
        for (int row = low; row <= high; row++) {
            interpolator.addSamplePoint((nanos[row] - time.nanos()) / 1e9, part(row, 0), part(row, 3));
        }
        double[][] derivatives = interpolator.derivatives(0, 2);
        return new PVCoordinates(
                new Vector3D(derivatives[0]), new Vector3D(derivatives[1]), new Vector3D(derivatives[2]));
    }

    private boolean areNeighbours(int row) {
        return row >= 0 && row + 1 < nanos.length && (nanos[row + 1] - nanos[row]) / 1e9 <= LONGEST_STEP_SECONDS;
    }

    private double[] part(int row, int offset) {
        return Arrays.copyOfRange(states, STATE_SIZE * row + offset, STATE_SIZE * row + offset + 3);
    }
}
