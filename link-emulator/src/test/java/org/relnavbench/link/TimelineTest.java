package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static Outage outage(double start, double duration) {
        return new Outage(seconds(start), seconds(duration));
    }

    @Test
    void periodicOutagesTakeTheirShare() {
        Sample sample = new Sample(withoutSlots().periodicOutages(seconds(70), seconds(50), seconds(7)));
        Sample.assertRate(
                Sample.MESSAGES, i -> (sample.fates.get(i).fate() == Fate.OUTAGE) == (i >= 70 && (i - 70) % 50 < 7), 1);
    }

    @Test
    void randomOutagesTakeTheirShareAndHaveExponentialLengths() {
        LinkProfile.Builder profile = withoutSlots().randomOutages(seconds(15), seconds(5));
        new Sample(profile).assertStrikes(fate -> fate.fate() == Fate.OUTAGE, 0.25, Math.exp(-1 / 15.0 - 1 / 5.0));
        List<Outage> outages = profile.build().outagesUntil(seconds(2_000_000), 1);
        Sample.assertDistribution(
                outages.stream()
                        .mapToDouble(outage -> Sample.inSeconds(outage.duration()))
                        .toArray(),
                x -> 1 - Math.exp(-x / 5));
        double[] spells = IntStream.range(1, outages.size())
                .mapToDouble(i -> Sample.inSeconds(outages.get(i)
                        .start()
                        .minus(outages.get(i - 1).start())
                        .minus(outages.get(i - 1).duration())))
                .toArray();
        Sample.assertDistribution(spells, x -> 1 - Math.exp(-x / 15));
    }

    @Test
    void otherChangesLeaveRandomOutagesAloneAndOtherSeedsDoNot() {
        LinkProfile plain =
                withoutSlots().randomOutages(seconds(15), seconds(5)).build();
        LinkProfile changed = plain.followedBy(
                seconds(100), plain.toBuilderAt(seconds(100)).loss(0.5).build());
        assertThat(changed.outagesUntil(seconds(1000), 1))
                .isEqualTo(plain.outagesUntil(seconds(1000), 1))
                .isNotEqualTo(plain.outagesUntil(seconds(1000), 2));
    }

    @Test
    void outagesAreListedJoinedAndClippedThroughTheTimeline() {
        LinkProfile profile = withoutSlots()
                .periodicOutages(seconds(10), seconds(20), seconds(5))
                .outage(seconds(12), seconds(8))
                .outage(seconds(13), seconds(1))
                .outage(seconds(2), seconds(0))
                .outage(seconds(80), seconds(5))
                .changeAt(seconds(90), withoutSlots().cut(true).build())
                .changeAt(
                        seconds(52),
                        withoutSlots().outage(seconds(0), seconds(53)).build())
                .build();
        assertThat(profile.outagesUntil(seconds(100), 1))
                .containsExactly(outage(10, 10), outage(30, 5), outage(50, 3), outage(90, 10));
    }

    @Test
    void aChangeHoldsFromItsOwnInstant() {
        Recording run = new Recording(withoutSlots()
                .changeAt(seconds(1), withoutSlots().loss(1).build())
                .changeAt(seconds(2), withoutSlots().latency(seconds(3)).build()));
        assertThat(run.sendAt(0.999999999, 1, 1.999999999, 2).finish())
                .containsExactly(Fate.DELIVERED, Fate.LOST, Fate.LOST, Fate.DELIVERED);
        assertThat(run.arrivals()).endsWith(seconds(5));
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "2, 4", "60, 60"})
    void aWaitingMessageTakesTheNewPeriodsSlot(int period, int arrival) {
        Recording run = new Recording(LinkProfile.builder()).sendAt(1);
        run.link.change(
                seconds(3), LinkProfile.builder().period(seconds(period)).build());
        run.finish();
        assertThat(run.arrivals()).containsExactly(seconds(arrival));
    }

    @Test
    void aCutCatchesWhatIsInFlight() {
        Recording run = new Recording(withoutSlots().latency(seconds(5))).sendAt(0, 3);
        run.link.change(seconds(4), withoutSlots().cut(true).build());
        run.link.change(seconds(6), withoutSlots().build());
        assertThatThrownBy(() -> run.link.change(seconds(5), withoutSlots().build()))
                .hasMessage("cannot change the profile at 5 s: the link is already at 6 s");
        assertThat(run.finish()).containsExactly(Fate.OUTAGE, Fate.DELIVERED);
        assertThat(run.arrivals()).containsExactly(seconds(8));
    }
}
