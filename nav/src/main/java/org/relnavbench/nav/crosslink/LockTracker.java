package org.relnavbench.nav.crosslink;

import static org.relnavbench.nav.gps.GpsSignal.L1_WAVELENGTH_METERS;
import static org.relnavbench.nav.gps.GpsSignal.MAX_PRN;
import static org.relnavbench.nav.gps.GpsSignal.SPEED_OF_LIGHT_MPS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.internal.math.NoiseLevel;
import org.relnavbench.nav.internal.math.Statistics;

/**
 * Counts lock times over every epoch of one receiver. A lock ends on the receiver's flag, on a missing carrier, when
 * the half-cycle ambiguity is resolved, and on a jump in the carrier that Doppler does not explain.
 */
public final class LockTracker {
    /** Over longer steps Doppler no longer predicts the carrier to a fraction of a cycle. */
    private static final double LONGEST_DOPPLER_STEP_SECONDS = 2.5;

    private static final double NOMINAL_MISFIT_METERS = 0.02;
    private static final double SLIP_SIGMAS = 6;
    private static final double SMALLEST_SLIP_METERS = 0.4 * L1_WAVELENGTH_METERS;

    private record Lock(Observation last, GpsTime since) {}

    private final NoiseLevel misfitLevel = new NoiseLevel();
    private @Nullable Lock[] locks = new Lock[MAX_PRN + 1];
    private @Nullable GpsTime lastTag;

    public TrackedEpoch track(ObservationEpoch epoch) {
        GpsTime tag = epoch.timeTag();
        double stepSeconds = lastTag == null ? 0 : tag.secondsSince(lastTag);
        long slipped = stepSeconds > 0 ? unflaggedSlips(epoch, stepSeconds) : -1L;
        @Nullable Lock[] next = new Lock[MAX_PRN + 1];
        List<TrackedObservation> tracked = new ArrayList<>();
        for (Observation observation : epoch.observations()) {
            Lock lock = continuedLock(observation);
            GpsTime since = lock == null || (slipped & (1L << observation.prn())) != 0 ? tag : lock.since();
            if (observation.hasCarrier()) {
                next[observation.prn()] = new Lock(observation, since);
            }
            tracked.add(new TrackedObservation(observation, tag.secondsSince(since)));
        }
        locks = next;
        lastTag = tag;
        return new TrackedEpoch(tag, tracked);
    }

    private @Nullable Lock continuedLock(Observation observation) {
        Lock lock = locks[observation.prn()];
        return lock != null
                        && observation.hasCarrier()
                        && !observation.lossOfLock()
                        && observation.halfCycleAmbiguous() == lock.last().halfCycleAmbiguous()
                ? lock
                : null;
    }

    private record Change(int prn, double codeMeters, double carrierMeters, double meanRateMps) {}

    /** A bit for each PRN whose carrier moved otherwise than its Doppler and the other satellites say. */
    private long unflaggedSlips(ObservationEpoch epoch, double stepSeconds) {
        List<Change> changes = new ArrayList<>();
        for (Observation now : epoch.observations()) {
            Lock lock = continuedLock(now);
            if (lock != null && now.hasDoppler() && lock.last().hasDoppler()) {
                Observation before = lock.last();
                changes.add(new Change(
                        now.prn(),
                        now.pseudorangeMeters() - before.pseudorangeMeters(),
                        now.carrierMeters() - before.carrierMeters(),
                        (now.rangeRateMps() + before.rangeRateMps()) / 2));
            }
        }
        if (changes.size() < 3 || stepSeconds > LONGEST_DOPPLER_STEP_SECONDS) {
            return 0;
        }
        double[] misfits = new double[changes.size()];
        for (int i = 0; i < misfits.length; i++) {
            misfits[i] = changes.get(i).codeMeters() - changes.get(i).meanRateMps() * stepSeconds;
        }
        // A clock jump shortens or lengthens the true step, and in orbit a millisecond is metres of range.
        double trueStepSeconds = stepSeconds - Math.rint(Statistics.median(misfits) / SPEED_OF_LIGHT_MPS * 1e3) / 1e3;
        for (int i = 0; i < misfits.length; i++) {
            misfits[i] = changes.get(i).carrierMeters() - changes.get(i).meanRateMps() * trueStepSeconds;
        }
        double clockMeters = Statistics.median(misfits);
        double limitMeters = Math.max(
                SMALLEST_SLIP_METERS, SLIP_SIGMAS * NOMINAL_MISFIT_METERS * Math.sqrt(misfitLevel.varianceFactor()));
        long slipped = 0;
        for (int i = 0; i < misfits.length; i++) {
            double misfit = misfits[i] - clockMeters;
            misfitLevel.learn(Statistics.square(misfit / NOMINAL_MISFIT_METERS), 1);
            if (Math.abs(misfit) > limitMeters) {
                slipped |= 1L << changes.get(i).prn();
            }
        }
        return slipped;
    }
}
