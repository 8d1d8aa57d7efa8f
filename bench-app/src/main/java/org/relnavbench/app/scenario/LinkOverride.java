package org.relnavbench.app.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A change that the operator made to the link during a run.
 *
 * @param at since the run's start
 * @param key one of a scenario's {@code link} keys
 * @param value YAML
 * @param lasting null if it stays; otherwise the key has its default again after this long
 */
public record LinkOverride(
        Duration at, String key, String value, @Nullable Duration lasting) {}
