package org.relnavbench.app.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.app.truth.Trajectory;
import org.relnavbench.app.truth.TruthFile;
import org.relnavbench.fixtures.Placement;
import org.relnavbench.nav.gps.GpsTime;

/** Reads a spacecraft's {@code trajectory}: a file that takes the place of its orbit. */
final class TrajectoryReader {
    private TrajectoryReader() {}

    /** Null if the spacecraft has none. */
    static @Nullable Placement read(Setting craft, GpsTime start, Duration duration) {
        Setting setting = craft.get("trajectory");
        if (!setting.isPresent()) {
            return null;
        }
        for (String key : List.of("orbit", "offset", "burns")) {
            if (!craft.get(key).items().isEmpty()) {
                throw craft.get(key)
                        .error(
                                "cannot stand beside a trajectory, which fixes the whole path; remove it, or set it to null");
            }
        }
        TruthFile file = TruthFile.of(setting).withDefaultStart(start);
        Trajectory trajectory = file.loadToFly();
        String gap = trajectory.gapWithin(start, start.plus(duration));
        if (gap != null) {
            throw setting.error(file.file() + " " + gap + "; change the scenario's start or duration");
        }
        return new Placement.Tabulated(time -> Objects.requireNonNull(trajectory.at(time)));
    }
}
