package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relnavbench.link.Recording.seconds;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class LinkProfileTest {
    private static void assertRefused(ThrowingCallable setting, String message) {
        assertThatThrownBy(setting).isInstanceOf(IllegalArgumentException.class).hasMessage(message);
    }

    @Test
    void aBuiltProfileKeepsItsValuesWhenTheBuilderGoesOn() {
        LinkProfile.Builder builder = LinkProfile.builder();
        LinkProfile defaults = builder.build();
        LinkProfile changed = builder.loss(0.5).outage(seconds(1), seconds(2)).build();
        assertThat(defaults.period()).isEqualTo(seconds(10));
        assertThat(defaults.latency()).isZero();
        assertThat(defaults.loss()).isZero();
        assertThat(defaults.outages()).isEmpty();
        assertThat(changed.outages()).containsExactly(new Outage(seconds(1), seconds(2)));
        assertThat(changed).isNotEqualTo(defaults).isEqualTo(builder.build()).hasSameHashCodeAs(builder.build());
    }

    @Test
    void badValuesAreNamed() {
        LinkProfile.Builder builder = LinkProfile.builder();
        assertRefused(() -> builder.period(seconds(-10)), "period must not be negative, but is -10 s");
        assertRefused(() -> builder.latency(seconds(-0.2)), "latency must not be negative, but is -0.2 s");
        assertRefused(
                () -> builder.latency(Duration.ofSeconds(Long.MAX_VALUE)),
                "latency must be within 10000 days, but is 9223372036854775807 s");
        assertRefused(() -> builder.outage(seconds(-1), seconds(1)), "outage start must not be negative, but is -1 s");
        assertRefused(
                () -> builder.outage(seconds(1), seconds(-1)), "outage duration must not be negative, but is -1 s");
        for (double loss : new double[] {-0.1, 1.1, Double.NaN}) {
            assertRefused(() -> builder.loss(loss), "loss must be a probability from 0 to 1, but is " + loss);
        }
    }

    @Test
    void badFaultsAreNamed() {
        LinkProfile.Builder builder = LinkProfile.builder();
        assertRefused(() -> builder.loss(0.1, 25), "loss correlation must be from 0 to 1, but is 25.0");
        assertRefused(
                () -> builder.burstLoss(0.1, 2, 1, 0),
                "the chance that a burst ends must be a probability from 0 to 1, but is 2.0");
        assertRefused(
                () -> builder.fourStateLoss(0, 0.75, 0.5, 0, 0),
                "p31 + p32 must be a probability from 0 to 1, but is 1.25");
        assertRefused(
                () -> builder.jitter(JitterShape.NORMAL, seconds(-1), 0), "jitter must not be negative, but is -1 s");
        assertRefused(() -> builder.rate(0, 1), "rate must be at least 1 bit/s, but is 0.0");
        assertRefused(() -> builder.rate(9600, 65_537), "the rate limit's queue must be from 0 to 65536, but is 65537");
        assertRefused(() -> builder.framing(0, 0, 5), "a cell overhead needs a cell size");
        assertRefused(
                () -> builder.reorderLate(0.1, 0, seconds(0)),
                "the reordering delay must be more than 0 s, or nothing is reordered");
        assertRefused(
                () -> builder.periodicOutages(seconds(0), seconds(5), seconds(6)),
                "a periodic outage of 6 s does not fit its interval of 5 s");
        assertRefused(
                () -> builder.randomOutages(seconds(0), seconds(1)),
                "the mean time between random outages must be at least 0.01 s, but is 0 s");
        assertRefused(
                () -> builder.trace(List.of(Optional.empty(), Optional.of(seconds(-1)))),
                "the delay of trace entry 2 must not be negative, but is -1 s");
        assertRefused(
                () -> builder.trace(Collections.nCopies(1_000_001, Optional.empty())),
                "a trace holds at most 1000000 entries, but this one has 1000001");
        assertThat(builder.build()).isEqualTo(LinkProfile.builder().build());
        assertRefused(
                () -> builder.slotJitter(seconds(11)).build(),
                "slot jitter must not exceed the period of 10 s, but is 11 s");
    }

    @Test
    void badTimelinesAreNamed() {
        LinkProfile plain = LinkProfile.builder().build();
        LinkProfile.Builder builder = LinkProfile.builder().changeAt(seconds(0.5), plain);
        assertRefused(() -> builder.changeAt(seconds(0.5), plain), "the timeline has two changes at 0.5 s");
        assertRefused(
                () -> builder.changeAt(seconds(2), builder.build()),
                "the change at 2 s must not have a timeline of its own");
        for (int second = 1; second <= 100_000; second++) {
            builder.changeAt(seconds(second), plain);
        }
        assertRefused(builder::build, "a timeline holds at most 100000 changes, but this one has 100001");
        LinkProfile flapping = LinkProfile.builder()
                .periodicOutages(seconds(0), seconds(0.002), seconds(0.001))
                .build();
        assertRefused(
                () -> flapping.outagesUntil(seconds(3600), 1),
                "the link has more than 1000000 outages in 3600 s, which is too many to list");
    }

    @Test
    void aProfileDescribesItsTimeline() {
        LinkProfile first = LinkProfile.builder().latency(seconds(0.2)).build();
        assertThat(first.followedBy(
                        seconds(5), first.toBuilderAt(seconds(5)).cut(true).build()))
                .hasToString(
                        "period 10 s, latency 0.2 s, loss 0.0, outages []; from 5 s: period 10 s, latency 0.2 s, loss 0.0, outages [], cut true");
    }

    @Test
    void fateLabelsAreFixed() {
        assertThat(Fate.values())
                .extracting(Fate::label)
                .containsExactly("delivered", "superseded", "lost", "outage", "overflow", "unfinished");
    }
}
