package org.relnavbench.app.feed;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.loop.Input;
import org.relnavbench.app.loop.Role;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.RecordingException;
import org.relnavbench.receiver.recording.Recording;

/** One receiver's file, an epoch at a time, with the time at which each would have reached the bench. */
final class RecordedReceiver implements Closeable {
    /** Tags this close to a whole second are that second's epoch, seen through the receiver's clock error. */
    private static final double CLOCK_ERROR_SECONDS = 0.015;

    private final Path file;
    private final Role role;
    private final Recording recording;
    private final List<ReceiverData> batch = new ArrayList<>();
    private @Nullable GpsTime arrival;

    RecordedReceiver(Path file, Role role, @Nullable GpsTime date, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.role = role;
        recording = Recording.open(file, date, warnings);
        try {
            readBatch();
            if (arrival == null) {
                throw new BadInputException(
                        file.toString(), "holds no GPS observations; a navigation file goes with --nav");
            }
        } catch (IOException | RuntimeException e) {
            recording.close();
            throw e;
        }
    }

    Path file() {
        return file;
    }

    /** When the next epoch arrives; null at the end. */
    @Nullable
    GpsTime arrival() {
        return arrival;
    }

    /** Gives the next epoch, after the ephemerides that came before it in the file. */
    void take(GpsTime at, Consumer<Input> out) throws IOException {
        batch.forEach(data -> out.accept(new Input.Decoded(at, role, data)));
        batch.clear();
        readBatch();
    }

    private void readBatch() throws IOException {
        boolean isFirst = arrival == null;
        arrival = null;
        try {
            for (ReceiverData data = recording.next(); data != null; data = recording.next()) {
                if (!(data instanceof ObservationEpoch epoch)) {
                    batch.add(data);
                } else if (!isFirst || !epoch.observations().isEmpty()) {
                    // A receiver that has yet to track anything does not know the time either.
                    batch.add(epoch);
                    GpsTime second = epoch.timeTag().nearestSecond();
                    boolean onSecond = Math.abs(epoch.timeTag().secondsSince(second)) <= CLOCK_ERROR_SECONDS;
                    arrival = onSecond ? second : epoch.timeTag();
                    return;
                }
            }
        } catch (RecordingException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        recording.close();
    }
}
