package org.relnavbench.app.scenario;

import static org.relnavbench.app.settings.Dimension.LENGTH;
import static org.relnavbench.app.settings.Dimension.SHARE;
import static org.relnavbench.app.settings.Dimension.TIME;
import static org.relnavbench.nav.gps.GpsSignal.MAX_PRN;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.fixtures.ReceiverFault;
import org.relnavbench.fixtures.ReceiverFault.Window;

/** Reads a virtual receiver's scripted faults. */
final class FaultReader {
    private record Kind(String label, Function<Setting, ReceiverFault> reader) {}

    private static final Duration ONE_EPOCH = Duration.ofSeconds(1);
    private static final List<Kind> KINDS = List.of(
            new Kind("silence", fault -> new ReceiverFault.Silence(plainWindow(fault))),
            new Kind("restart", fault -> new ReceiverFault.Restart(plainWindow(fault))),
            new Kind("unplug", fault -> new ReceiverFault.Unplug(plainWindow(fault))),
            new Kind("line-noise", FaultReader::lineNoise),
            new Kind("clock-jump", FaultReader::clockJump),
            new Kind("cycle-slip", FaultReader::cycleSlip),
            new Kind("half-cycle", FaultReader::halfCycle),
            new Kind("code-outlier", FaultReader::codeOutlier),
            new Kind("lost-satellites", FaultReader::lostSatellites));

    private FaultReader() {}

    static List<ReceiverFault> read(Setting faults) {
        return faults.items().stream().map(FaultReader::fault).toList();
    }

    private static ReceiverFault fault(Setting fault) {
        if (!fault.get("kind").isPresent()) {
            throw fault.error("a fault needs a kind, as in {kind: silence, start: 600s, duration: 30s}; the kinds are "
                    + KINDS.stream().map(Kind::label).collect(Collectors.joining(", ")));
        }
        Kind kind = fault.get("kind").oneOf("kind", KINDS, Kind::label);
        return fault.checked(() -> kind.reader().apply(fault));
    }

    private static Window plainWindow(Setting fault) {
        return window(fault.withKeys("kind", "start", "duration"));
    }

    private static Window window(Setting fault) {
        return new Window(fault.get("start").duration(), fault.get("duration").duration());
    }

    private static Window window(Setting fault, Duration usualDuration) {
        return new Window(fault.get("start").duration(), fault.get("duration").duration(usualDuration));
    }

    /** Random faults fill the whole run unless they are given less. */
    private static Window randomOrSingleWindow(Setting fault) {
        return fault.get("every").isPresent()
                ? new Window(
                        fault.get("start").duration(Duration.ZERO),
                        fault.get("duration").duration(Window.ENDLESS))
                : window(fault, ONE_EPOCH);
    }

    private static @Nullable Duration meanInterval(Setting fault) {
        return fault.get("every").isPresent() ? fault.get("every").duration() : null;
    }

    private static @Nullable Integer prn(Setting fault) {
        return fault.get("prn").isPresent() ? Integer.valueOf(number(fault.get("prn"))) : null;
    }

    private static int number(Setting prn) {
        return (int) prn.integer(0, 1, MAX_PRN);
    }

    private static ReceiverFault lineNoise(Setting fault) {
        fault.withKeys("kind", "start", "duration", "byte-errors");
        return new ReceiverFault.LineNoise(
                window(fault), fault.get("byte-errors").quantity(SHARE, "0.1%"));
    }

    private static ReceiverFault clockJump(Setting fault) {
        fault.withKeys("kind", "start", "size", "code-only");
        return new ReceiverFault.ClockJump(
                window(fault, Window.ENDLESS),
                fault.get("size").quantity(TIME, "1ms"),
                fault.get("code-only").flag(false));
    }

    private static ReceiverFault cycleSlip(Setting fault) {
        fault.withKeys("kind", "start", "duration", "every", "prn", "cycles", "flagged");
        if (fault.get("duration").isPresent() && !fault.get("every").isPresent()) {
            throw fault.get("duration").error("a single slip has none; add 'every' for slips at random");
        }
        Setting cycles = fault.get("cycles");
        return new ReceiverFault.CycleSlip(
                randomOrSingleWindow(fault),
                meanInterval(fault),
                prn(fault),
                cycles.isPresent() ? Integer.valueOf((int) cycles.integer(0, -1_000_000, 1_000_000)) : null,
                fault.get("flagged").flag(false));
    }

    private static ReceiverFault halfCycle(Setting fault) {
        fault.withKeys("kind", "start", "duration", "prn", "flagged");
        return new ReceiverFault.HalfCycle(
                window(fault, Window.ENDLESS), prn(fault), fault.get("flagged").flag(false));
    }

    private static ReceiverFault codeOutlier(Setting fault) {
        fault.withKeys("kind", "start", "duration", "every", "prn", "size");
        Setting size = fault.get("size");
        return new ReceiverFault.CodeOutlier(
                randomOrSingleWindow(fault),
                meanInterval(fault),
                prn(fault),
                size.isPresent() ? Double.valueOf(size.quantity(LENGTH)) : null);
    }

    private static ReceiverFault lostSatellites(Setting fault) {
        fault.withKeys("kind", "start", "duration", "prn", "keep");
        List<Setting> named = fault.get("prn").items();
        if (named.isEmpty() && !fault.get("keep").isPresent()) {
            throw fault.error("say which satellites are lost (prn), or how many remain (keep)");
        }
        return new ReceiverFault.LostSatellites(
                window(fault), named.stream().map(FaultReader::number).collect(Collectors.toSet()), (int)
                        fault.get("keep").integer(MAX_PRN, 0, MAX_PRN));
    }
}
