package org.relnavbench.app.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.lab.LabRun;
import org.relnavbench.app.loop.LoopListener;
import org.relnavbench.app.loop.Role;
import org.relnavbench.app.rig.Rig;
import org.relnavbench.app.rig.RigReader;
import org.relnavbench.app.run.Run;
import org.relnavbench.app.run.RunResult;
import org.relnavbench.app.scenario.Scenario;
import org.relnavbench.app.simulator.Operator;
import org.relnavbench.app.truth.TruthFile;
import org.relnavbench.nav.estimation.Navigator;

/** The rig that a rig file describes. It makes one run at a time, and sets up the simulator and receivers for each. */
public final class LabRig implements CampaignRig {
    private final Path file;
    private final Rig rig;
    private final Operator operator;

    public LabRig(Path file, Operator operator) {
        this.file = file.toAbsolutePath();
        this.operator = operator;
        rig = RigReader.read(file);
    }

    @Override
    public boolean isRepeatable() {
        return false;
    }

    @Override
    public List<String> arguments() {
        return List.of("--rig", file.toString());
    }

    @Override
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(file));
        for (Role role : Role.values()) {
            Rig.Station station = rig.station(role);
            Optional.ofNullable(station.truth()).map(TruthFile::file).ifPresent(files::add);
            Optional.ofNullable(station.path())
                    .filter(path -> station.address().isFile())
                    .ifPresent(files::add);
        }
        return files;
    }

    @Override
    public int capacity() {
        return 1;
    }

    @Override
    public Flown execute(
            Scenario scenario, Map<String, Navigator> navigators, @Nullable String flight, BooleanSupplier stopped) {
        LabRun lab = LabRun.onRig(scenario, rig, operator);
        Run run = lab.run();
        RunResult result =
                new Run(run.plan(), run.start(), navigators, run.feedOpener()).execute(new LoopListener() {}, stopped);
        return new Flown(lab.review(result), lab.provenance(Map.of(), List.of()).source());
    }
}
