package org.relnavbench.app.campaign;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.external.Navigators;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.loop.SupervisedNavigator;
import org.relnavbench.app.scenario.UserNavigator;

/** Who the user's navigators are. One that is rebuilt or reflashed midway must not pass on the runs of two versions. */
final class NavigatorRoll {
    private final Map<String, Cell> cells = new HashMap<>();
    private final Map<UserNavigator, String> identities = new HashMap<>();

    NavigatorRoll(Suite suite, Collection<RunRecord> earlier) {
        suite.cells().forEach(cell -> cells.put(cell.id(), cell));
        requireAlike(earlier);
    }

    static boolean hasExclusive(List<Job> jobs) {
        return navigators(jobs).anyMatch(navigator -> navigator.endpoint().isDevice());
    }

    private static Stream<UserNavigator> navigators(List<Job> jobs) {
        return jobs.stream()
                .flatMap(job -> job.cells().stream())
                .map(Cell::navigator)
                .filter(Objects::nonNull)
                .distinct();
    }

    /** Starts each once, so that one which cannot start is found now and not hours later. */
    void call(List<Job> jobs, BooleanSupplier stopped) throws IOException {
        for (UserNavigator navigator : navigators(jobs).toList()) {
            try (SupervisedNavigator trial = Navigators.fresh(navigator)) {
                trial.start(false, stopped);
                if (trial.fault().isPresent()) {
                    throw new IOException("navigator " + navigator.name() + ": "
                            + trial.fault().get());
                }
                change(navigator, trial.identity()).ifPresent(NavigatorRoll::refuse);
            } catch (IOException e) {
                if (stopped.getAsBoolean()) {
                    return;
                }
                throw e;
            }
        }
    }

    void requireAlike(Collection<RunRecord> runs) {
        runs.forEach(run -> change(run).ifPresent(NavigatorRoll::refuse));
    }

    private static void refuse(String change) {
        throw new BadInputException(change + "; start a new campaign in another folder");
    }

    /** The run, or an error in its place if another version made it. */
    RunRecord checked(RunRecord run) {
        return change(run)
                .map(change -> RunRecord.failed(
                                Objects.requireNonNull(cells.get(run.cell())), run.seed(), run.probe(), change)
                        .withRecords(run.records()))
                .orElse(run);
    }

    private Optional<String> change(RunRecord run) {
        Cell cell = cells.get(run.cell());
        return change(cell == null ? null : cell.navigator(), run.navigator());
    }

    private Optional<String> change(@Nullable UserNavigator navigator, @Nullable String identity) {
        if (navigator == null || identity == null) {
            return Optional.empty();
        }
        String first = identities.computeIfAbsent(navigator, unknown -> identity);
        return first.equals(identity)
                ? Optional.empty()
                : Optional.of("navigator " + navigator.name() + " is '" + identity + "', but was '" + first
                        + "' in other runs of this campaign");
    }
}
