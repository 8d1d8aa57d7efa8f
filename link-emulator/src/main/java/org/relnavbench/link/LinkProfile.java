package org.relnavbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a link behaves, from its origin on. Immutable. The getters give the settings at the origin. */
public final class LinkProfile {
    private static final int MAX_OUTAGES = 1_000_000;

    private final Timeline timeline;

    private LinkProfile(Timeline timeline) {
        Checks.count("a timeline", timeline.phases().size() - 1L, Timeline.MAX_CHANGES, "changes");
        long outages = timeline.phases().stream()
                .mapToLong(phase -> phase.settings().get(ScheduledOutages.LIST).size())
                .sum();
        Checks.count("a profile with its timeline", outages, MAX_OUTAGES, "scheduled outages");
        this.timeline = timeline;
    }

    /** Starts from a 10 s period with no faults. */
    public static Builder builder() {
        return new Builder(Settings.STANDARD);
    }

    /** Starts from the settings in force at a time, with no timeline: the way to change one fault and keep the rest. */
    public Builder toBuilderAt(Duration time) {
        return new Builder(timeline.at(Times.toNanos("the time", time)).settings());
    }

    public Duration period() {
        return initial(SlotHandler.PERIOD);
    }

    public Duration latency() {
        return initial(Latency.LATENCY);
    }

    public double loss() {
        return initial(RandomLoss.CHANCE).probability();
    }

    /** The scheduled outages in the order given. {@link #outagesUntil} has those of every kind. */
    public List<Outage> outages() {
        return initial(ScheduledOutages.LIST);
    }

    /**
     * When a link with this seed is out, from the origin up to {@code end}: scheduled, periodic and random outages and
     * cuts, through the whole timeline. They are in order, joined where they touch, and clipped to the end.
     *
     * @throws IllegalArgumentException if there are more than 1,000,000
     */
    public List<Outage> outagesUntil(Duration end, long seed) {
        return OutageCalendar.list(timeline, seed, Times.toNanos("the end", end));
    }

    /**
     * This profile before a time and {@code next}, with what is left of its timeline, from then on. That is what a live
     * change does, so the result repeats such a run and lists its outages.
     */
    public LinkProfile followedBy(Duration time, LinkProfile next) {
        return new LinkProfile(timeline.followedBy(Times.toNanos("the time of a change", time), next.timeline));
    }

    Timeline timeline() {
        return timeline;
    }

    private <T> T initial(Setting<T> setting) {
        return timeline.at(0).settings().get(setting);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkProfile that && timeline.equals(that.timeline);
    }

    @Override
    public int hashCode() {
        return timeline.hashCode();
    }

    @Override
    public String toString() {
        return timeline.phases().stream()
                .map(phase -> (phase.startNanos() == 0
                                ? ""
                                : "from " + Times.describe(Duration.ofNanos(phase.startNanos())) + ": ")
                        + phase.settings())
                .collect(Collectors.joining("; "));
    }

    /**
     * Collects the settings. Each method refuses a bad value with an {@link IllegalArgumentException}, and all but
     * {@link #outage} and {@link #changeAt} replace what was set before.
     *
     * <p>A correlation, from 0 to 1, is the chance that a departure has the same luck as the one before. It leaves the
     * fault's rate or distribution as set.
     */
    public static final class Builder {
        private Settings settings;
        private final List<Outage> outages;
        private final Map<Long, Settings> changes = new HashMap<>();

        private Builder(Settings settings) {
            this.settings = settings;
            outages = new ArrayList<>(settings.get(ScheduledOutages.LIST));
        }

        /**
         * Slots fall at 0, one period, two periods and so on. Each carries the latest message waiting, which may have
         * been sent at the slot's very time. With a period of zero every message departs at once.
         */
        public Builder period(Duration period) {
            return set(SlotHandler.PERIOD, Times.requireNotNegative("period", period));
        }

        /** Whether a slot carries all the messages waiting, oldest first, and not just the latest. */
        public Builder slotCarriesAll(boolean all) {
            return set(SlotHandler.CARRIES_ALL, all);
        }

        /** The most that a slot carries, up to 65,536 messages and 64 MiB. The rest wait; the first always goes. */
        public Builder slotCapacity(int messages, int bytes) {
            Checks.range("the bytes in a slot", bytes, 1, Room.MAX_BYTES);
            set(SlotHandler.MESSAGES, Checks.range("the messages in a slot", messages, 1, Room.MAX_MESSAGES));
            return set(SlotHandler.BYTES, bytes);
        }

        /** Makes each slot late by a uniform random time up to this, which must not exceed the period. */
        public Builder slotJitter(Duration most) {
            return set(SlotHandler.JITTER, Times.requireNotNegative("slot jitter", most));
        }

        /** The most messages that wait for a slot, and the most in flight: 65,536 or fewer. Newcomers overflow. */
        public Builder limit(int messages) {
            return set(Room.LIMIT, Checks.range("the limit in messages", messages, 1, Room.MAX_MESSAGES));
        }

        /**
         * Transmits one message at a time. Those that are then lost take their time too.
         *
         * @param bitsPerSecond at least 1; infinity lifts the limit
         * @param queueMessages how many may wait behind the one being sent, up to 65,536; newcomers overflow
         */
        public Builder rate(double bitsPerSecond, int queueMessages) {
            return set(RateHandler.SETTING, new RateHandler.Rate(bitsPerSecond, queueMessages));
        }

        /**
         * Counts a link layer's bytes in the rate and in the bytes on the air: an overhead for each message, then
         * padding to whole cells (0 for none) with an overhead each. Overheads are at most 1,024 and may be negative.
         */
        public Builder framing(int overheadBytes, int cellBytes, int cellOverheadBytes) {
            return set(Framing.SETTING, new Framing(overheadBytes, cellBytes, cellOverheadBytes));
        }

        /** The time of flight: from a message's slot, or under a rate limit from its last bit, to its arrival. */
        public Builder latency(Duration latency) {
            return set(Latency.LATENCY, Times.requireNotNegative("latency", latency));
        }

        /** Varies the latency, so messages may overtake. A delay below zero becomes zero, which raises the mean. */
        public Builder jitter(JitterShape shape, Duration jitter, double correlation) {
            return set(Latency.JITTER, new Latency.Jitter(shape, jitter, correlation));
        }

        /** The probability that a departing message is lost, independently of all others. */
        public Builder loss(double probability) {
            return loss(probability, 0);
        }

        /** The probability that a departing message is lost, with losses that cluster. */
        public Builder loss(double probability, double correlation) {
            return set(RandomLoss.CHANCE, Chance.of("loss", probability, correlation));
        }

        /**
         * Gilbert-Elliott loss; netem calls the four probabilities p, r, 1-h and 1-k. The link starts good and may
         * change state after each departure, so a burst lasts {@code 1 / badToGood} departures on average.
         */
        public Builder burstLoss(double goodToBad, double badToGood, double lossWhenBad, double lossWhenGood) {
            return set(BurstLoss.SETTING, new BurstLoss.Model(goodToBad, badToGood, lossWhenBad, lossWhenGood));
        }

        /**
         * Netem's four-state loss, by the chances of moving between states at each departure: 1 is good reception, 2
         * reception within a burst, 3 loss within a burst and 4 an isolated loss.
         */
        public Builder fourStateLoss(double p13, double p31, double p32, double p23, double p14) {
            return set(FourStateLoss.SETTING, new FourStateLoss.Model(p13, p31, p32, p23, p14));
        }

        /**
         * Replays up to 1,000,000 entries, one for each departure: a delay on top of the latency, or empty for a loss.
         * It starts again at its end, and keeps its place through changes to other settings. An empty list is no trace.
         */
        public Builder trace(List<Optional<Duration>> delays) {
            return set(Trace.SETTING, new Trace.Entries(delays));
        }

        /**
         * Adds an outage, which drops each message that departs or would arrive in it. Outages may overlap. A profile
         * with its timeline holds at most 1,000,000.
         */
        public Builder outage(Duration start, Duration duration) {
            outages.add(new Outage(start, duration));
            return this;
        }

        /** Removes the outages that {@link #outage} added, also those taken over from another profile. */
        public Builder clearOutages() {
            outages.clear();
            return this;
        }

        /** An outage at {@code start} and again after each interval {@code every}. A duration of zero gives none. */
        public Builder periodicOutages(Duration start, Duration every, Duration duration) {
            return set(PeriodicOutages.SETTING, new PeriodicOutages(start, every, duration));
        }

        /**
         * Working spells and outages in turn, of exponential lengths, starting with the link up. The mean time up is at
         * least 10 ms. A mean duration of zero gives none.
         */
        public Builder randomOutages(Duration meanUp, Duration meanDuration) {
            return set(RandomOutages.SETTING, new RandomOutages.Means(meanUp, meanDuration));
        }

        /** Whether the link is in an outage for as long as these settings hold. */
        public Builder cut(boolean cut) {
            return set(OutageCalendar.CUT, cut);
        }

        /** The probability that a message has one bit flipped. */
        public Builder corruption(double probability, double correlation) {
            return set(Corruption.CHANCE, Chance.of("corruption", probability, correlation));
        }

        /** The probability that any one bit of a payload is flipped. */
        public Builder bitErrorRate(double probability) {
            return set(BitErrors.RATE, Checks.probability("the bit error rate", probability));
        }

        /** The probability that a message arrives cut to a random shorter length. */
        public Builder truncation(double probability) {
            return set(Truncation.PROBABILITY, Checks.probability("truncation", probability));
        }

        /**
         * The probability that a message is transmitted twice. The copy has the same damage and is dropped if the
         * message is. It arrives later by the lag and its own time on the air.
         */
        public Builder duplication(double probability, double correlation, Duration lag) {
            return set(
                    Duplication.SETTING, new Duplication.Rule(Chance.of("duplication", probability, correlation), lag));
        }

        /** The probability that a message is held back. It is overtaken if the next departs within the extra delay. */
        public Builder reorderLate(double probability, double correlation, Duration extraDelay) {
            return set(
                    LateReordering.SETTING,
                    new LateReordering.Rule(Chance.of("reordering", probability, correlation), extraDelay));
        }

        /**
         * Netem's reordering: the probability that a message skips latency, jitter and trace delay, and so overtakes
         * any in flight. The next {@code gap - 1} departures are then spared; a gap of 1 spares none.
         */
        public Builder reorderEarly(double probability, double correlation, int gap) {
            return set(
                    EarlyReordering.SETTING,
                    new EarlyReordering.Rule(Chance.of("reordering", probability, correlation), gap));
        }

        /**
         * Adds one of up to 100,000 changes to the timeline, in any order. From that time the given profile replaces
         * <em>all</em> settings, outages included; see {@link LinkProfile#toBuilderAt}. Its times count from the origin.
         */
        public Builder changeAt(Duration time, LinkProfile profile) {
            long nanos = Times.requireNotNegative("the time of a change", time).toNanos();
            if (profile.timeline.phases().size() > 1) {
                throw new IllegalArgumentException(
                        "the change at " + Times.describe(time) + " must not have a timeline of its own");
            }
            if (changes.putIfAbsent(nanos, profile.timeline.at(0).settings()) != null) {
                throw new IllegalArgumentException("the timeline has two changes at " + Times.describe(time));
            }
            return this;
        }

        /** Builds the profile, or throws an {@link IllegalArgumentException} if the settings do not fit together. */
        public LinkProfile build() {
            Duration period = settings.get(SlotHandler.PERIOD);
            Duration slotJitter = settings.get(SlotHandler.JITTER);
            if (slotJitter.compareTo(period) > 0) {
                throw new IllegalArgumentException("slot jitter must not exceed the period of " + Times.describe(period)
                        + ", but is " + Times.describe(slotJitter));
            }
            return new LinkProfile(Timeline.of(settings.with(ScheduledOutages.LIST, List.copyOf(outages)), changes));
        }

        private <T> Builder set(Setting<T> setting, T value) {
            settings = settings.with(setting, value);
            return this;
        }
    }
}
