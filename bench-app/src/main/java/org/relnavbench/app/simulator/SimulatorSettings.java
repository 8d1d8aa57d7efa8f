package org.relnavbench.app.simulator;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.loop.RigFault;

/** Which simulator a rig has, and where. */
public sealed interface SimulatorSettings {
    /** The name in a rig file. */
    String kind();

    /** @throws RigFault if nothing that speaks the simulator's protocol answers */
    Simulator connect(Operator operator) throws IOException;

    /**
     * A simulator's control port.
     *
     * @param timeout for a connection, a reply or a change of state
     */
    record Endpoint(String host, int port, Duration timeout) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /** The operator works the simulator. */
    record Manual() implements SimulatorSettings {
        @Override
        public String kind() {
            return "manual";
        }

        @Override
        public Simulator connect(Operator operator) {
            return new ManualSimulator(operator);
        }
    }

    /** @param scenario a file on the simulator's own disk; null for the one that is loaded */
    record Spirent(Endpoint endpoint, @Nullable String scenario) implements SimulatorSettings {
        public Spirent {
            // SimREMOTE has no quoting, so a comma would start another field.
            requirePlain(scenario, ",");
        }

        @Override
        public String kind() {
            return "spirent";
        }

        @Override
        public Simulator connect(Operator operator) throws IOException {
            return Wire.connect("Spirent simulator", endpoint, operator, wire -> new SpirentSimulator(wire, scenario));
        }
    }

    /** @param settingsFile a file on the instrument's own disk; null for the settings that are loaded */
    record RohdeSchwarz(Endpoint endpoint, @Nullable String settingsFile) implements SimulatorSettings {
        public RohdeSchwarz {
            requirePlain(settingsFile, "'\";");
        }

        @Override
        public String kind() {
            return "rohde-schwarz";
        }

        @Override
        public Simulator connect(Operator operator) throws IOException {
            return Wire.connect(
                    "R&S simulator", endpoint, operator, wire -> new RohdeSchwarzSimulator(wire, settingsFile));
        }
    }

    /**
     * Two Skydel instances. The chaser's is the main one.
     *
     * @param syncHost the main instance's computer, as the other instance reaches it
     * @param uploadStep between the points of an uploaded track; null to fly what the configurations hold
     * @param toleranceMeters how far a live position may be from the truth
     */
    record Skydel(
            Instance chaser,
            Instance target,
            String syncHost,
            int syncPort,
            @Nullable Duration uploadStep,
            double toleranceMeters)
            implements SimulatorSettings {

        /** @param configuration a file on Skydel's own disk; null for the one that is open */
        public record Instance(Endpoint endpoint, @Nullable String configuration) {}

        @Override
        public String kind() {
            return "skydel";
        }

        @Override
        public Simulator connect(Operator operator) throws IOException {
            return SkydelSimulator.connect(this, operator);
        }
    }

    private static void requirePlain(@Nullable String name, String reserved) {
        if (name != null
                && (name.isBlank() || name.chars().anyMatch(c -> c < ' ' || c > '~' || reserved.indexOf(c) >= 0))) {
            throw new IllegalArgumentException("a file name for this simulator must be printable ASCII without any of "
                    + reserved + " as its commands cannot carry more; rename the file");
        }
    }
}
