package org.relnavbench.nav.gps;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.format.DateTimeFormatter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class GpsTimeTest {
    @Test
    void weekRolloversFallOnThePublishedDates() {
        assertThat(GpsTime.ofWeek(1024, 0)).hasToString("1999-08-22T00:00:00");
        assertThat(GpsTime.ofWeek(2048, 0)).hasToString("2019-04-07T00:00:00");
    }

    @Property(seed = "1")
    void textIsThatOfTheIsoFormatter(@ForAll long nanos, @ForAll @IntRange(max = 10) int zeros) {
        long step = (long) Math.pow(10, zeros);
        GpsTime time = new GpsTime(nanos / step * step);
        assertThat(time).hasToString(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.toCalendar()));
    }

    @Test
    void timeOfWeekResolvesAcrossTheWeekBoundary() {
        assertThat(GpsTime.ofWeek(2000, 604_790).nearestWithSecondsOfWeek(5)).isEqualTo(GpsTime.ofWeek(2001, 5));
        assertThat(GpsTime.ofWeek(2001, 5).nearestWithSecondsOfWeek(604_790)).isEqualTo(GpsTime.ofWeek(2000, 604_790));
    }

    @Property(seed = "1")
    void textAndWeekFormsKeepEveryNanosecond(@ForAll @LongRange(max = 3_000_000_000_000_000_000L) long nanos) {
        GpsTime time = new GpsTime(nanos);
        assertThat(GpsTime.parse(time.toString())).isEqualTo(time);
        assertThat(GpsTime.ofWeek(time.week(), time.secondsOfWeek())).isEqualTo(time);
    }

    @Property(seed = "2")
    void tenBitWeeksResolveToTheNearestEra(
            @ForAll @IntRange(min = 512, max = 4000) int week, @ForAll @IntRange(min = -511, max = 511) int offset) {
        assertThat(GpsTime.ofWeek(week + offset, 0).nearestFullWeek(week % 1024))
                .isEqualTo(week);
    }
}
