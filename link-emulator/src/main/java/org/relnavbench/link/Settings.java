package org.relnavbench.link;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What holds for a link between two changes. Immutable; only values that differ from the standard are kept. */
record Settings(Map<String, Object> values) {
    static final Settings STANDARD = new Settings(new HashMap<>());

    @SuppressWarnings("unchecked") // Only with() stores values, each under a key of its own type.
    <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting.name(), setting.standard());
    }

    <T> Settings with(Setting<T> setting, T value) {
        Map<String, Object> changed = new HashMap<>(values);
        if (setting.standard().equals(value)) {
            changed.remove(setting.name());
        } else {
            changed.put(setting.name(), value);
        }
        // Not Map.copyOf, whose look-ups are slower: each message makes some twenty.
        return new Settings(changed);
    }

    @Override
    public String toString() {
        Map<String, Object> shown = new LinkedHashMap<>();
        for (Setting<?> always :
                List.of(SlotHandler.PERIOD, Latency.LATENCY, RandomLoss.CHANCE, ScheduledOutages.LIST)) {
            shown.put(always.name(), always.standard());
        }
        shown.putAll(new TreeMap<>(values));
        return shown.entrySet().stream()
                .map(entry -> entry.getKey() + " "
                        + (entry.getValue() instanceof Duration time ? Times.describe(time) : entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
