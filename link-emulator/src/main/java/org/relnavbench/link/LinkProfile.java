package org.relnavbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a link behaves. Immutable. */
public final class LinkProfile {
    private final Duration period;
    private final Duration latency;
    private final double loss;
    private final List<Outage> outages;

    private LinkProfile(Builder builder) {
        period = builder.period;
        latency = builder.latency;
        loss = builder.loss;
        outages = List.copyOf(builder.outages);
    }

    /** Starts from a 10 s period with no latency, loss or outage. */
    public static Builder builder() {
        return new Builder();
    }

    public Duration period() {
        return period;
    }

    public Duration latency() {
        return latency;
    }

    public double loss() {
        return loss;
    }

    /** The outages in the order given. */
    public List<Outage> outages() {
        return outages;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkProfile that
                && period.equals(that.period)
                && latency.equals(that.latency)
                && Double.compare(loss, that.loss) == 0
                && outages.equals(that.outages);
    }

    @Override
    public int hashCode() {
        return Objects.hash(period, latency, loss, outages);
    }

    @Override
    public String toString() {
        return "period " + Times.describe(period) + ", latency " + Times.describe(latency) + ", loss " + loss
                + ", outages " + outages;
    }

    /** Collects the settings. Each method refuses a bad value with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private Duration period = Duration.ofSeconds(10);
        private Duration latency = Duration.ZERO;
        private double loss;
        private final List<Outage> outages = new ArrayList<>();

        private Builder() {}

        /**
         * Slots fall at 0, one period, two periods and so on. Each carries the latest message waiting, which may have
         * been sent at the slot's very time. With a period of zero every message departs at once.
         */
        public Builder period(Duration period) {
            this.period = Times.requireNotNegative("period", period);
            return this;
        }

        /** The time from a message's slot to its arrival. */
        public Builder latency(Duration latency) {
            this.latency = Times.requireNotNegative("latency", latency);
            return this;
        }

        /** The probability that a departing message is lost, independently of all others. */
        public Builder loss(double probability) {
            if (!(probability >= 0 && probability <= 1)) {
                throw new IllegalArgumentException("loss must be a probability from 0 to 1, but is " + probability);
            }
            this.loss = probability;
            return this;
        }

        /** Adds an outage, which drops each message that departs or would arrive in it. Outages may overlap. */
        public Builder outage(Duration start, Duration duration) {
            outages.add(new Outage(start, duration));
            return this;
        }

        public LinkProfile build() {
            return new LinkProfile(this);
        }
    }
}
