package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relnavbench.link.Recording.seconds;

import java.time.Duration;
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
    void fateLabelsAreFixed() {
        assertThat(Fate.values())
                .extracting(Fate::label)
                .containsExactly("delivered", "superseded", "lost", "outage", "overflow", "unfinished");
    }
}
