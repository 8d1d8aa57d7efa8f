package org.relnavbench.app.dashboard.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.relnavbench.app.session.Signature;
import org.relnavbench.app.settings.Assignment;

/** Desks on the virtual rig, for tests. */
public final class Desks {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Desks() {}

    public static Desk in(Path folder, double speed) {
        return new Desk(new Folders(folder, null), speed, List.of());
    }

    public static Order order(String source, String... changes) {
        return new Order(
                source,
                null,
                false,
                Arrays.stream(changes).map(Assignment::parse).toList(),
                Signature.NONE);
    }

    /** Two kilometres apart at full speed, to its end, with a warm-up of 100 s. */
    static WatchedRun flown(Path folder, String... changes) throws InterruptedException {
        Desk desk = in(folder, Double.POSITIVE_INFINITY);
        desk.start(order(
                "kardsat-far",
                Stream.concat(
                                Stream.of("duration=500s", "warm-up=100s", "estimators=[rd-hatch-avg]"),
                                Arrays.stream(changes))
                        .toArray(String[]::new)));
        desk.await();
        assertThat(desk.failure()).isNull();
        return desk.run();
    }

    public static void until(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("waiting until %s", what)
                    .isPositive();
            Thread.sleep(20);
        }
    }
}
