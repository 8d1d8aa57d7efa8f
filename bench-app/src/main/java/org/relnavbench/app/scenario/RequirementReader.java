package org.relnavbench.app.scenario;

import java.util.ArrayList;
import java.util.List;
import org.relnavbench.app.scoring.Axis;
import org.relnavbench.app.scoring.Metric;
import org.relnavbench.app.scoring.Requirement;
import org.relnavbench.app.scoring.Sampling;
import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;

/** Reads the {@code requirements} list. */
final class RequirementReader {
    private static final int MOST_REQUIREMENTS = 200;

    private RequirementReader() {}

    static List<Requirement> read(Setting list) {
        List<Requirement> requirements = new ArrayList<>();
        for (Setting item : list.items()) {
            Requirement requirement = requirement(item);
            if (requirements.stream().anyMatch(other -> other.id().equals(requirement.id()))) {
                throw item.error("the id '" + requirement.id() + "' is used twice");
            }
            if (requirements.size() == MOST_REQUIREMENTS) {
                throw item.error("past the limit of " + MOST_REQUIREMENTS + " requirements");
            }
            requirements.add(requirement);
        }
        return List.copyOf(requirements);
    }

    private static Requirement requirement(Setting item) {
        item.withKeys("id", "metric", "max", "min", "over", "axis");
        Metric metric = item.get("metric").oneOf("metric", List.of(Metric.values()), Metric::label);
        // A limit on the wrong side, such as a maximum availability, would pass exactly when things go badly.
        Requirement.Bound bound = metric.isError() ? Requirement.Bound.MAX : Requirement.Bound.MIN;
        for (String key : metric.isError() ? List.of("min") : List.of("max", "over", "axis")) {
            if (item.get(key).isPresent()) {
                throw item.get(key)
                        .error("does not apply to " + metric.label() + ", which takes a '" + bound.label() + "'");
            }
        }
        Setting limit = item.get(bound.label());
        double value = limit.quantity(metric.dimension());
        if (value < 0
                || (metric.dimension() == Dimension.SHARE
                        && value > 1
                        && !limit.text().contains("%"))) {
            throw limit.error("'" + limit.text() + (value < 0 ? "' is negative" : "' is above 1; for per cent add %"));
        }
        Setting over = item.get("over");
        Setting axis = item.get("axis");
        return new Requirement(
                item.get("id").text(metric.label()),
                metric,
                over.isPresent() ? over.oneOf("sampling", List.of(Sampling.values()), Sampling::label) : Sampling.ALL,
                axis.isPresent() ? axis.oneOf("axis", List.of(Axis.values()), Axis::label) : Axis.LENGTH,
                bound,
                value);
    }
}
