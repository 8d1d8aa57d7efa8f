package org.relnavbench.app.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;
import org.relnavbench.app.scoring.ErrorVector;
import org.relnavbench.app.scoring.ReceiverScore;
import org.relnavbench.nav.estimation.StandAloneFix;
import org.relnavbench.nav.estimation.StandAloneNavigator;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.ReceiverDecoder;
import org.relnavbench.receiver.ublox.UbxDecoder;

/** What the loop keeps for one spacecraft: its receiver's decoder, its stand-alone fixes and its recent truth. */
final class ReceiverChannel {
    private static final int TRUTH_SECONDS_KEPT = 10;

    private final Role role;
    private final ReceiverDecoder decoder;
    private final StandAloneNavigator navigator = new StandAloneNavigator();
    private final ReceiverScore score = new ReceiverScore();
    private final NavigableMap<GpsTime, PVCoordinates> truth = new TreeMap<>();
    private final List<ObservationEpoch> unsolved = new ArrayList<>();

    ReceiverChannel(Role role, GpsTime weekReference) {
        this.role = role;
        decoder = new UbxDecoder(weekReference);
    }

    void decode(byte[] bytes, Consumer<ReceiverData> out) {
        decoder.accept(bytes, 0, bytes.length, out);
    }

    void onEphemeris(Ephemeris ephemeris) {
        navigator.onEphemeris(ephemeris);
    }

    void onEpoch(ObservationEpoch epoch) {
        score.addEpoch();
        unsolved.add(epoch);
    }

    void onTruth(GpsTime second, PVCoordinates state) {
        truth.put(second, state);
        if (truth.size() > TRUTH_SECONDS_KEPT) {
            truth.pollFirstEntry();
        }
    }

    @Nullable
    PVCoordinates truthAt(GpsTime second) {
        return truth.get(second);
    }

    /** Left until the tick, so that the fixes do not depend on which receiver's bytes came first. */
    void solveEpochs(LoopListener listener) {
        for (ObservationEpoch epoch : unsolved) {
            navigator.solve(epoch).ifPresent(fix -> {
                ErrorVector error = error(fix);
                score.addFix(fix, error);
                listener.onFix(role, fix, error);
            });
        }
        unsolved.clear();
    }

    private @Nullable ErrorVector error(StandAloneFix fix) {
        GpsTime second = fix.time().nearestSecond();
        PVCoordinates state = truth.get(second);
        return state == null
                ? null
                : ErrorVector.of(
                        fix.positionMeters(),
                        state.shiftedBy(fix.time().secondsSince(second)).getPosition(),
                        state);
    }

    ReceiverScore score() {
        return score;
    }
}
