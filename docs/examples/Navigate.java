import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.relnavbench.nav.crosslink.CrosslinkMessage;
import org.relnavbench.nav.crosslink.LockTracker;
import org.relnavbench.nav.estimation.Estimator;
import org.relnavbench.nav.estimation.Navigator;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.recording.Recording;

/** nav: the distance between two receivers. Their captures, chaser first, are read with receiver-drivers. */
public class Navigate {
    public static void main(String[] arguments) throws IOException {
        Navigator navigator = Estimator.CARRIER.newNavigator();
        LockTracker onTarget = new LockTracker();
        long sequence = 0;
        try (Recording chaser = Recording.open(Path.of(arguments[0]), null, System.err::println);
                Recording target = Recording.open(Path.of(arguments[1]), null, System.err::println)) {
            ObservationEpoch theirs = nextEpoch(target, navigator);
            for (var own = nextEpoch(chaser, navigator); own != null; own = nextEpoch(chaser, navigator)) {
                navigator.onChaserEpoch(own);
                var second = own.timeTag().nearestSecond();
                while (theirs != null && !theirs.timeTag().nearestSecond().isAfter(second)) {
                    navigator.onTargetMessage(new CrosslinkMessage(sequence++, onTarget.track(theirs)));
                    theirs = nextEpoch(target, navigator);
                }
                navigator.solutionAt(second).ifPresent(solution -> System.out.printf(
                        Locale.ROOT, "%s %s %.3f m%n", second, solution.status(), solution.positionMeters().norm()));
            }
        }
    }

    /** Null at the end. The ephemerides on the way go to the navigator. */
    private static ObservationEpoch nextEpoch(Recording recording, Navigator navigator) throws IOException {
        for (ReceiverData data = recording.next(); data != null; data = recording.next()) {
            if (data instanceof ObservationEpoch epoch) {
                return epoch;
            } else if (data instanceof Ephemeris ephemeris) {
                navigator.onEphemeris(ephemeris);
            }
        }
        return null;
    }
}
