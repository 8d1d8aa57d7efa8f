package org.relnavbench.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.feed.RealTimeFeed;
import org.relnavbench.app.feed.RigTimeline;
import org.relnavbench.app.feed.VirtualClockFeed;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.Spelling;
import org.relnavbench.app.run.Provenance;
import org.relnavbench.app.run.Run;
import org.relnavbench.app.scenario.Scenario;
import org.relnavbench.app.scenario.ScenarioReader;
import org.relnavbench.app.scenario.TestPlan;
import org.relnavbench.app.settings.Assignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a scenario on the virtual rig, and judges it.",
        footer = {
            "%nExamples:",
            "  bench run kardsat-far",
            "  bench run kardsat-near --seed 7 --set link.loss=20%%",
            "  bench run my-scenario.yaml --speed 1 --duration 10min"
        })
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a name from 'bench scenarios'.")
    private String scenarioName = "";

    @Option(
            names = "--speed",
            paramLabel = "max|N",
            description = "Simulated seconds a second. Default: max. 1 is real time, over pseudo-terminals and UDP.")
    private String speedText = "max";

    @Option(
            names = "--duration",
            paramLabel = "T",
            description = "Replaces the scenario's duration, such as 600s or 2h.")
    private @Nullable String durationText;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        double speed = speed();
        List<Assignment> changes = options.changes();
        if (durationText != null) {
            changes.add(new Assignment("--duration", "duration", durationText));
        }
        Scenario scenario = ScenarioReader.read(scenarioName, changes);
        TestPlan plan = scenario.plan();
        Duration duration = scenario.flight().duration();
        StatusLine status = new StatusLine(command().getErr());
        if (duration.compareTo(plan.warmUp()) < 0) {
            status.warn("the run ends within the warm-up of " + plan.warmUp().toSeconds()
                    + " s, so nothing will be scored; --set warm-up=40s shortens it");
        }
        RigTimeline rig = new RigTimeline(scenario);
        Run run = Run.of(
                plan,
                rig.start(),
                () -> speed == 1
                        ? new RealTimeFeed(rig, duration, plan.link(), plan.seed())
                        : new VirtualClockFeed(rig, plan.link(), plan.seed(), speed));
        RunSession session = new RunSession(command(), status, run, options.out());
        return session.report(
                session.execute(true, duration),
                new Provenance(
                        Provenance.Source.VIRTUAL_RIG,
                        Spelling.normal(speedText),
                        Map.of("scenario", scenarioName),
                        changes.stream().map(Assignment::toString).toList()));
    }

    private double speed() {
        if (Spelling.normal(speedText).equals("max")) {
            return Double.POSITIVE_INFINITY;
        }
        if (!speedText.matches("\\d{1,9}(\\.\\d{1,9})?") || Double.parseDouble(speedText) < 0.1) {
            throw new BadInputException("--speed", "'" + speedText + "' is neither 'max' nor a number from 0.1 up");
        }
        return Double.parseDouble(speedText);
    }
}
