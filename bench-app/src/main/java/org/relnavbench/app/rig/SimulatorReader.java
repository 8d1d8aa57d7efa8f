package org.relnavbench.app.rig;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.app.simulator.SimulatorSettings;
import org.relnavbench.app.simulator.SimulatorSettings.Endpoint;
import org.relnavbench.app.simulator.SimulatorSettings.Skydel;

/** Reads a rig file's {@code simulator} section. */
final class SimulatorReader {
    private static final List<String> KINDS = List.of("manual", "skydel", "spirent", "rohde-schwarz");
    private static final int SKYDEL_PORT = 4820;
    private static final int SKYDEL_SYNC_PORT = 4567;
    private static final int SPIRENT_PORT = 15_650;
    private static final int SCPI_PORT = 5025;
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

    /** Even straight lines between such points keep within 0.2 mm of a low orbit. */
    private static final Duration DEFAULT_UPLOAD_STEP = Duration.ofMillis(10);

    private SimulatorReader() {}

    static SimulatorSettings read(Setting simulator) {
        if (!simulator.isPresent()) {
            return new SimulatorSettings.Manual();
        }
        if (!simulator.isSection()) {
            throw simulator.error(
                    "expected keys with values, beginning with 'kind:' and one of " + String.join(", ", KINDS));
        }
        return switch (simulator.get("kind").oneOf("kind of simulator", KINDS, kind -> kind)) {
            case "skydel" -> skydel(simulator);
            case "spirent" -> {
                Setting file = simulator
                        .withKeys("kind", "host", "port", "timeout", "scenario")
                        .get("scenario");
                yield file.checked(
                        () -> new SimulatorSettings.Spirent(endpoint(simulator, simulator, SPIRENT_PORT), text(file)));
            }
            case "rohde-schwarz" -> {
                Setting file = simulator
                        .withKeys("kind", "host", "port", "timeout", "settings")
                        .get("settings");
                yield file.checked(() ->
                        new SimulatorSettings.RohdeSchwarz(endpoint(simulator, simulator, SCPI_PORT), text(file)));
            }
            default -> {
                simulator.withKeys("kind");
                yield new SimulatorSettings.Manual();
            }
        };
    }

    private static Skydel skydel(Setting simulator) {
        simulator.withKeys(
                "kind",
                "host",
                "timeout",
                "chaser",
                "target",
                "sync-host",
                "sync-port",
                "trajectories",
                "upload-step",
                "position-tolerance");
        Skydel.Instance chaser = instance(simulator, "chaser", SKYDEL_PORT);
        Skydel.Instance target = instance(simulator, "target", SKYDEL_PORT + 1);
        if (chaser.endpoint().equals(target.endpoint())) {
            throw simulator.get("target").error("is the chaser's instance; each spacecraft needs its own");
        }
        Setting source = simulator.get("trajectories");
        boolean upload = !source.isPresent()
                || source.oneOf("source", List.of("upload", "configured"), name -> name)
                        .equals("upload");
        Duration step = simulator.get("upload-step").duration(DEFAULT_UPLOAD_STEP);
        if (step.toMillis() < 1 || step.toNanos() % 1_000_000 != 0 || 1000 % step.toMillis() != 0) {
            throw simulator.get("upload-step").error("must be whole milliseconds that divide a second");
        }
        double tolerance = simulator.get("position-tolerance").quantity(Dimension.LENGTH, "1m");
        if (tolerance <= 0) {
            throw simulator.get("position-tolerance").error("must be above zero");
        }
        String mainHost = chaser.endpoint().host();
        return new Skydel(
                chaser,
                target,
                simulator
                        .get("sync-host")
                        .text(mainHost.equals(target.endpoint().host()) ? "127.0.0.1" : mainHost),
                port(simulator.get("sync-port"), SKYDEL_SYNC_PORT),
                upload ? step : null,
                tolerance);
    }

    private static Skydel.Instance instance(Setting simulator, String role, int port) {
        Setting instance = simulator.get(role).withKeys("host", "port", "configuration");
        return new Skydel.Instance(endpoint(simulator, instance, port), text(instance.get("configuration")));
    }

    private static Endpoint endpoint(Setting simulator, Setting instance, int defaultPort) {
        Setting host = (instance.get("host").isPresent() ? instance : simulator).get("host");
        if (!host.text().matches("[\\w.-]+|[0-9A-Fa-f.]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]+")) {
            throw host.error("'" + host.text() + "' is not a host name or address; the port has a key of its own");
        }
        Duration timeout = simulator.get("timeout").duration(DEFAULT_TIMEOUT);
        if (timeout.toMillis() < 100 || timeout.toMinutes() > 10) {
            throw simulator.get("timeout").error("must be from 100ms to 10min");
        }
        return new Endpoint(host.text(), port(instance.get("port"), defaultPort), timeout);
    }

    private static int port(Setting port, int fallback) {
        return (int) port.integer(fallback, 1, 65_535);
    }

    private static @Nullable String text(Setting setting) {
        return setting.isPresent() ? setting.text() : null;
    }
}
