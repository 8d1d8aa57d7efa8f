package org.relnavbench.app.simulator;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;

/** Run control of an SMBV100B by SCPI. Each command is followed by a look at the instrument's error queue. */
final class RohdeSchwarzSimulator implements Simulator {
    private static final String GNSS = ":SOURce1:BB:GNSS:";

    /** Loading settings and computing the first signals take tens of seconds. */
    private static final int SLOW_COMMAND_TIMEOUTS = 6;

    private final Wire wire;
    private final @Nullable String settingsFile;
    private final String identity;
    private boolean started;
    private boolean inStep = true;

    RohdeSchwarzSimulator(Wire wire, @Nullable String settingsFile) throws IOException {
        this.wire = wire;
        this.settingsFile = settingsFile;
        identity = query("*IDN?", wire.timeout());
    }

    @Override
    public Optional<String> identity() {
        return Optional.of(identity);
    }

    @Override
    public synchronized void prepare(Simulation simulation) throws IOException {
        if (isRunning()) {
            throw wire.fault("is already running; switch its GNSS state off first, if nobody needs it");
        }
        wire.send("*CLS");
        command(":OUTPut1:STATe 0", slow());
        if (settingsFile != null) {
            // Stored settings may have the generator on.
            started = true;
            command(GNSS + "SETTing:LOAD '" + settingsFile + "'", slow());
            command(GNSS + "STATe 0", slow());
        }
        GpsTime start = simulation.start();
        command(GNSS + "TRIGger:SEQuence AUTO", slow());
        command(GNSS + "TIME:STARt:TBASis GPS", slow());
        command(GNSS + "TIME:STARt:WNUMber " + start.week(), slow());
        command(GNSS + "TIME:STARt:TOWeek " + Math.round(start.secondsOfWeek()), slow());
    }

    @Override
    public synchronized void start() throws IOException {
        started = true;
        command(":OUTPut1:STATe 1", slow());
        command(GNSS + "STATe 1", slow());
        wire.waitUntil("running", slow(), this::isRunning);
    }

    @Override
    public synchronized void check() throws IOException {
        if (!isRunning()) {
            throw wire.fault("stopped running; see its own error list");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (!started) {
            wire.close();
            return;
        }
        started = false;
        wire.stopAndClose(inStep, () -> {}, () -> {
            wire.send("*CLS");
            wire.send(":OUTPut1:STATe 0");
            command(GNSS + "STATe 0", wire.timeout());
            wire.waitUntil("stopped", wire.timeout(), () -> !isRunning());
        });
    }

    private Duration slow() {
        return wire.timeout().multipliedBy(SLOW_COMMAND_TIMEOUTS);
    }

    private boolean isRunning() throws IOException {
        String mode = query(GNSS + "TRIGger:RMODe?", wire.timeout());
        if (!mode.equals("RUN") && !mode.equals("STOP")) {
            throw wire.fault("gave '" + mode + "' as its state; has it the GNSS option?");
        }
        return mode.equals("RUN");
    }

    private void command(String line, Duration patience) throws IOException {
        wire.send(line);
        query("*OPC?", patience);
        String error = query(":SYSTem:ERRor?", wire.timeout());
        if (!error.matches("\\+?0\\b.*")) {
            throw wire.fault("refused '" + line + "': " + error);
        }
    }

    private String query(String line, Duration patience) throws IOException {
        inStep = false;
        wire.send(line);
        String reply = wire.readThrough("\n", Wire.deadline(patience), "'" + line + "'");
        inStep = true;
        return reply.strip();
    }
}
