package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.link.Fate.DELIVERED;
import static org.relnavbench.link.Fate.LOST;
import static org.relnavbench.link.Fate.OUTAGE;
import static org.relnavbench.link.Fate.OVERFLOW;
import static org.relnavbench.link.Fate.SUPERSEDED;
import static org.relnavbench.link.Fate.UNFINISHED;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.time.Duration;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class BoundariesTest {
    @Test
    void aSlotCarriesTheLatestMessageUpToItsOwnInstant() {
        Recording run = new Recording(LinkProfile.builder()).sendAt(0, 1, 9.999999999, 10, 10.000000001);
        assertThat(run.finish()).containsExactly(DELIVERED, SUPERSEDED, SUPERSEDED, DELIVERED, DELIVERED);
        assertThat(run.arrivals()).containsExactly(seconds(0), seconds(10), seconds(20));
    }

    @Test
    void sendingLeavesTheSlotOfThatInstantOpenAndAdvancingUsesIt() {
        Recording run = new Recording(LinkProfile.builder()).sendAt(10, 10);
        assertThat(run.arrivals()).isEmpty();
        run.link.advanceTo(seconds(10));
        assertThat(run.arrivals()).containsExactly(seconds(10));
        assertThat(run.sendAt(10).finish()).containsExactly(SUPERSEDED, DELIVERED, DELIVERED);
        assertThat(run.arrivals()).containsExactly(seconds(10), seconds(20));
    }

    @Test
    void anEmptySlotCanStillBeMadeAfterAdvancingToIt() {
        Recording run = new Recording(LinkProfile.builder());
        run.link.advanceTo(seconds(10));
        run.sendAt(10).link.advanceTo(seconds(10));
        assertThat(run.arrivals()).containsExactly(seconds(10));
    }

    @Test
    void periodZeroDeliversEveryMessageAtOnce() {
        assertThat(new Recording(withoutSlots()).sendAt(1.5, 1.5, 2).arrivals())
                .containsExactly(seconds(1.5), seconds(1.5), seconds(2));
    }

    @Test
    void nothingDepartsBeforeTheOrigin() {
        Recording slotted = new Recording(LinkProfile.builder()).sendAt(-25, -12);
        assertThat(slotted.finish()).containsExactly(SUPERSEDED, DELIVERED);
        assertThat(slotted.arrivals()).containsExactly(seconds(0));

        Recording unslotted = new Recording(withoutSlots()).sendAt(-2, -1, 0);
        unslotted.finish();
        assertThat(unslotted.arrivals()).containsExactly(seconds(0), seconds(0), seconds(0));
        assertThat(unslotted.reported).extracting(MessageFate::number).containsExactly(0L, 1L, 2L);
    }

    @Test
    void latencyCountsFromTheSlotAndMayExceedThePeriod() {
        Recording run = new Recording(LinkProfile.builder().latency(seconds(25))).sendAt(3, 13, 23);
        run.link.advanceTo(seconds(34.999999999));
        assertThat(run.arrivals()).isEmpty();
        run.link.advanceTo(seconds(35));
        assertThat(run.arrivals()).containsExactly(seconds(35));
        run.finish();
        assertThat(run.arrivals()).containsExactly(seconds(35), seconds(45), seconds(55));
    }

    @Test
    void anOutageIsHalfOpenAtDepartureAndAtArrival() {
        Recording run = new Recording(withoutSlots().latency(seconds(2)).outage(seconds(10), seconds(1)))
                .sendAt(7.999999999, 8, 8.999999999, 9, 9.999999999, 10, 10.999999999, 11);
        assertThat(run.finish())
                .containsExactly(DELIVERED, OUTAGE, OUTAGE, DELIVERED, DELIVERED, OUTAGE, OUTAGE, DELIVERED);
    }

    @Test
    void anOutageJudgesTheSlotAndNotTheSending() {
        Recording run = new Recording(LinkProfile.builder().outage(seconds(8), seconds(7))).sendAt(5, 12);
        assertThat(run.finish()).containsExactly(OUTAGE, DELIVERED);
    }

    @Test
    void outagesMayOverlapBeEmptyAndComeInAnyOrder() {
        LinkProfile.Builder profile = withoutSlots()
                .outage(seconds(2), seconds(2))
                .outage(seconds(0), seconds(0))
                .outage(seconds(1), seconds(2));
        assertThat(new Recording(profile).sendEachSecond(5).finish())
                .containsExactly(DELIVERED, OUTAGE, OUTAGE, OUTAGE, DELIVERED);
    }

    @Test
    void theFirstFaultThatAMessageMeetsNamesItsFate() {
        Recording run =
                new Recording(LinkProfile.builder().loss(1).latency(seconds(5)).outage(seconds(15), seconds(10)));
        assertThat(run.sendAt(1, 10, 20).finish()).containsExactly(SUPERSEDED, LOST, OUTAGE);
    }

    @Test
    void theNumberInFlightIsBoundedAndRoomComesBack() {
        Recording run = new Recording(withoutSlots().latency(seconds(1))).sendAt(new double[65_538]);
        assertThat(run.reported).extracting(MessageFate::number).containsExactly(65_536L, 65_537L);
        assertThat(run.fates()).containsOnly(OVERFLOW);
        assertThat(Collections.frequency(run.sendAt(2).finish(), DELIVERED)).isEqualTo(65_537);
    }

    @Test
    void theBytesInFlightAreBoundedAndRoomComesBack() {
        Recording run = new Recording(withoutSlots().latency(seconds(1)));
        byte[] payload = new byte[32 << 10];
        for (int i = 0; i < 2048; i++) {
            run.link.send(seconds(0), payload);
        }
        assertThat(run.sendAt(0).reported).extracting(MessageFate::number).containsExactly(2048L);
        assertThat(run.sendAt(2).finish()).endsWith(DELIVERED, OVERFLOW, DELIVERED);
    }

    @Test
    void theLongestTimesDoNotOverflow() {
        Duration limit = Duration.ofDays(10_000);
        Recording run = new Recording(LinkProfile.builder().period(limit).latency(limit));
        for (int i = 0; i < 2; i++) {
            run.link.send(limit, new byte[0]);
            run.link.advanceTo(limit);
        }
        run.link.close();
        assertThat(run.fates()).containsExactly(UNFINISHED, UNFINISHED);
    }
}
