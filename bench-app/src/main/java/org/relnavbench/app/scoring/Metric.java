package org.relnavbench.app.scoring;

import java.util.Locale;
import org.relnavbench.app.settings.Dimension;

/** What a requirement can limit. */
public enum Metric {
    POSITION_RMS(Dimension.LENGTH),
    POSITION_P95(Dimension.LENGTH),
    POSITION_MAX(Dimension.LENGTH),
    VELOCITY_RMS(Dimension.SPEED),
    VELOCITY_P95(Dimension.SPEED),
    VELOCITY_MAX(Dimension.SPEED),
    AVAILABILITY(Dimension.SHARE);

    /** A metric's value, NaN if there is nothing to take it over. */
    record Reading(double value, int samples) {}

    private final Dimension dimension;

    Metric(Dimension dimension) {
        this.dimension = dimension;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Dimension dimension() {
        return dimension;
    }

    /** An error against truth, which takes a maximum, an axis and a sampling. */
    public boolean isError() {
        return this != AVAILABILITY;
    }

    Reading read(EstimatorScore score, Sampling sampling, Axis axis) {
        if (this == AVAILABILITY) {
            return new Reading(score.availability(), score.seconds());
        }
        Statistics statistics = dimension == Dimension.LENGTH
                ? score.positionMeters(sampling, axis)
                : score.velocityMps(sampling, axis);
        double value = switch (this) {
            case POSITION_RMS, VELOCITY_RMS -> statistics.rms();
            case POSITION_P95, VELOCITY_P95 -> statistics.p95();
            default -> statistics.max();
        };
        return new Reading(value, statistics.samples());
    }
}
