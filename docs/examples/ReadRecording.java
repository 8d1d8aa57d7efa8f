import java.io.IOException;
import java.nio.file.Path;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.recording.Recording;

/** receiver-drivers: lists the epochs of a capture or a RINEX file. */
public class ReadRecording {
    public static void main(String[] arguments) throws IOException {
        try (Recording recording = Recording.open(Path.of(arguments[0]), null, System.err::println)) {
            System.out.println(recording.format());
            for (ReceiverData data = recording.next(); data != null; data = recording.next()) {
                if (data instanceof ObservationEpoch epoch) {
                    System.out.println(epoch.timeTag() + " " + epoch.observations().size() + " satellites");
                }
            }
        }
    }
}
