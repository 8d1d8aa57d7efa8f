package org.relnavbench.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.feed.RigTimeline;
import org.relnavbench.app.feed.VirtualClockFeed;
import org.relnavbench.app.lab.LabRun;
import org.relnavbench.app.rig.RigReader;
import org.relnavbench.app.run.Provenance;
import org.relnavbench.app.run.Run;
import org.relnavbench.app.run.RunResult;
import org.relnavbench.app.scenario.NavigatorFlag;
import org.relnavbench.app.scenario.Scenario;
import org.relnavbench.app.scenario.ScenarioReader;
import org.relnavbench.app.scenario.TestPlan;
import org.relnavbench.app.settings.Assignment;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.app.simulator.Operator;

/**
 * A scenario that has been read, to be launched on one rig or another.
 *
 * @param source a file, or a bundled name
 * @param changes as PATH=VALUE
 */
public record Flight(String source, List<String> changes, Setting settings, Scenario scenario) {

    /** @throws BadInputException if the scenario is unusable */
    public static Flight read(String source, List<Assignment> changes) {
        return of(source, changes, ScenarioReader.settings(source).with(changes));
    }

    /** @param settings with the changes already made */
    public static Flight of(String source, List<Assignment> changes, Setting settings) {
        return new Flight(source, NavigatorFlag.describe(changes), settings, ScenarioReader.read(source, settings));
    }

    /** @param speed simulated seconds a second, asked for at each second; infinite for no waiting */
    public Launch onVirtualClock(String speedName, DoubleSupplier speed) {
        TestPlan plan = scenario.plan();
        RigTimeline rig = new RigTimeline(scenario);
        Provenance provenance =
                new Provenance(Provenance.Source.VIRTUAL_RIG, speedName, Map.of("scenario", source), changes);
        return launch(
                Run.of(plan, rig.start(), () -> new VirtualClockFeed(rig, plan.link(), plan.seed(), speed)),
                () -> provenance,
                UnaryOperator.identity());
    }

    /** @param rigFile null for the virtual devices, over pseudo-terminals and UDP */
    public Launch inRealTime(@Nullable Path rigFile, Operator operator) {
        LabRun lab = rigFile == null
                ? LabRun.onVirtualDevices(scenario, operator)
                : LabRun.onRig(scenario, RigReader.read(rigFile), operator);
        Map<String, String> inputs =
                rigFile == null ? Map.of("scenario", source) : Map.of("scenario", source, "rig", rigFile.toString());
        Run run = lab.run();
        if (run.feedOpener().isRealTime()) {
            Priming.of(scenario.plan(), operator::wantsToStop);
        }
        return launch(run, () -> lab.provenance(inputs, changes), lab::review);
    }

    private Launch launch(Run run, Supplier<Provenance> provenance, UnaryOperator<RunResult> review) {
        return new Launch(
                run,
                settings,
                Launch.filesOf(provenance.get().inputs()),
                true,
                scenario.flight().duration(),
                provenance,
                review);
    }
}
