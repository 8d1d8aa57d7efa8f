package org.relnavbench.app.loop;

import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.nav.estimation.StandAloneFix;
import org.relnavbench.nav.gps.GpsTime;

/**
 * Holds the receivers' own fixes against the truth, to find truth that belongs to the other receiver, another time or
 * another flight. The relative state hardly shows the last two, so such a run could otherwise pass.
 */
final class TruthCheck {
    /** This many fixes in a row must show a fault, so that an outlier never ends a run. */
    private static final int CONVINCING = 10;

    /** Or, in a run too short for that, every fix and at least this many. */
    private static final int FEWEST = 3;

    private static final double SMALLEST_SWAP_METERS = 3;
    private static final double SMALLEST_SHIFT_METERS = 30;
    private static final double SMALLEST_MISMATCH_METERS = 1000;
    private static final double SIGMAS = 10;

    /** Terrestrial time is 69.184 s from UTC, the farthest of the scales that truth files use. */
    private static final double LONGEST_SHIFT_SECONDS = 75;

    /** A fix is explained by a cause that leaves less than this share of its error. */
    private static final double EXPLAINED = 0.1;

    private static final int SECONDS_KEPT = 64;

    private record Sample(Vector3D errorMeters, Vector3D truthMeters, double sigmaMeters) {
        boolean isFarOff() {
            return errorMeters.getNorm() > Math.max(SMALLEST_MISMATCH_METERS, SIGMAS * sigmaMeters);
        }
    }

    /** Counts the latest samples in a row that show one fault. */
    private static final class Streak {
        private int length;
        private int samples;
        private @Nullable Supplier<RigFault> fault;

        void add(boolean shown, Supplier<RigFault> description) {
            samples++;
            length = shown ? length + 1 : 0;
            fault = description;
        }

        void require(boolean ended) throws RigFault {
            if (fault != null && (length >= CONVINCING || (ended && length >= FEWEST && length == samples))) {
                throw fault.get();
            }
        }
    }

    private final Streak swapped = new Streak();
    private final Streak mismatched = new Streak();
    private final Streak chaserShifted = new Streak();
    private final Streak targetShifted = new Streak();
    private final NavigableMap<GpsTime, Sample> chaserSamples = new TreeMap<>();
    private final NavigableMap<GpsTime, Sample> targetSamples = new TreeMap<>();
    private Vector3D meanError = Vector3D.ZERO;
    private Vector3D meanErrorIfSwapped = Vector3D.ZERO;
    private int pairs;
    private int swapVotes;

    /** The states are the truth at the whole second nearest to the fix. */
    void add(Role role, StandAloneFix fix, PVCoordinates own, @Nullable PVCoordinates other) {
        GpsTime second = fix.time().nearestSecond();
        double lag = fix.time().secondsSince(second);
        Vector3D position = new Vector3D(
                fix.positionMeters().x(),
                fix.positionMeters().y(),
                fix.positionMeters().z());
        PVCoordinates truth = own.shiftedBy(lag);
        Sample sample = new Sample(position.subtract(truth.getPosition()), own.getPosition(), fix.sigmaMeters());
        double error = sample.errorMeters().getNorm();
        double smallest = Math.max(SMALLEST_SHIFT_METERS, SIGMAS * fix.sigmaMeters());
        // Along the track, a swap looks like a shift in time, until the other receiver is seen in its own place.
        Map.Entry<GpsTime, Sample> others = (role == Role.CHASER ? targetSamples : chaserSamples).lastEntry();
        boolean maybeSwapped = other != null
                && position.distance(other.shiftedBy(lag).getPosition()) < smallest
                && (others == null || others.getValue().errorMeters().getNorm() > smallest);
        double shift = sample.errorMeters().dotProduct(truth.getVelocity())
                / truth.getVelocity().getNormSq();
        boolean shifted = !maybeSwapped
                && error > smallest
                && Math.abs(shift) > 0.5
                && Math.abs(shift) < LONGEST_SHIFT_SECONDS
                && position.distance(truth.shiftedBy(shift).getPosition()) < EXPLAINED * error;
        (role == Role.CHASER ? chaserShifted : targetShifted).add(shifted, () -> shiftFault(role, shift));

        NavigableMap<GpsTime, Sample> samples = role == Role.CHASER ? chaserSamples : targetSamples;
        boolean first = samples.putIfAbsent(second, sample) == null;
        if (samples.size() > SECONDS_KEPT) {
            samples.pollFirstEntry();
        }
        Sample chaser = chaserSamples.get(second);
        Sample target = targetSamples.get(second);
        if (first && chaser != null && target != null) {
            addPair(chaser, target);
        }
    }

    /** On the difference, in which the errors that both receivers share cancel. */
    private void addPair(Sample chaser, Sample target) {
        Vector3D apart = target.truthMeters().subtract(chaser.truthMeters());
        Vector3D error = target.errorMeters().subtract(chaser.errorMeters());
        // Averaged, as noise can hide a swap of ten metres in any one second.
        double weight = 1.0 / Math.min(++pairs, CONVINCING);
        meanError = new Vector3D(1 - weight, meanError, weight, error);
        meanErrorIfSwapped = new Vector3D(1 - weight, meanErrorIfSwapped, weight, error.add(2, apart));
        double noise = Math.hypot(chaser.sigmaMeters(), target.sigmaMeters()) * Math.sqrt(weight);
        boolean telling = apart.getNorm() > Math.max(SMALLEST_SWAP_METERS, noise);
        boolean looksSwapped = telling && meanErrorIfSwapped.getNorm() < meanError.getNorm() / 3;
        boolean looksRight = telling && meanError.getNorm() < meanErrorIfSwapped.getNorm() / 3;
        swapVotes += looksSwapped ? 1 : looksRight ? -1 : 0;
        // A swap lasts the whole run, so a spell of bad fixes after many good ones is not one.
        swapped.add(
                looksSwapped && swapVotes > 0,
                () -> new RigFault(
                        "chaser and target are swapped: each receiver is where the truth has the other",
                        "exchange the two receivers' ports or recordings, their RF cables, or the truth files"));
        mismatched.add(
                chaser.isFarOff() && target.isFarOff(),
                () -> new RigFault(
                        String.format(
                                Locale.ROOT,
                                "the truth is not of this flight: the chaser's fixes are %.1f km from it, the target's %.1f km",
                                chaser.errorMeters().getNorm() / 1e3,
                                target.errorMeters().getNorm() / 1e3),
                        "check that the simulator flew these trajectories, and the truth's frame, units and start"));
    }

    private static RigFault shiftFault(Role role, double seconds) {
        return new RigFault(
                String.format(
                        Locale.ROOT,
                        "the %s's truth is shifted in time: its time tags are %.1f s %s than the receiver's",
                        role.label(),
                        Math.abs(seconds),
                        seconds > 0 ? "later" : "earlier"),
                "a shift of whole seconds is leap seconds (since 2017 GPS time is 18 s ahead of UTC, and 19 s behind TAI):"
                        + " correct the time scale of the truth, or of the simulator's start");
    }

    /** The most specific fault first. */
    void require(boolean ended) throws RigFault {
        swapped.require(ended);
        chaserShifted.require(ended);
        targetShifted.require(ended);
        mismatched.require(ended);
    }
}
