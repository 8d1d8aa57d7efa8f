package org.relnavbench.app.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.run.Provenance;
import org.relnavbench.app.run.RunResult;
import org.relnavbench.app.scenario.Scenario;
import org.relnavbench.nav.estimation.Navigator;

/** What a campaign's runs are flown on. */
public interface CampaignRig {
    /** A run, and what it turned out to be made on: a rig file may lead to devices, captures or stand-ins. */
    record Flown(RunResult result, Provenance.Source source) {}

    /** Whether a run costs little and comes out the same each time. */
    boolean isRepeatable();

    /** What {@code run} needs to use the same rig. */
    List<String> arguments();

    /** The files that describe it. */
    List<Path> files();

    /** How many runs it can make at once. */
    int capacity();

    /** @param flight the same for runs in which the receivers see the same; null if no other run is known to share it */
    Flown execute(
            Scenario scenario, Map<String, Navigator> navigators, @Nullable String flight, BooleanSupplier stopped);
}
