package org.relnavbench.app.dashboard.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlarmsTest {
    private final Alarms alarms = new Alarms();

    @Test
    void anAlarmStaysUntilItHasClearedAndBeenAcknowledged() {
        alarms.raise(Part.LINK, Tone.CRITICAL, "down", 10);
        alarms.raise(Part.LINK, Tone.CRITICAL, "down", 11);
        alarms.clear("down", 20);
        alarms.raise(Part.LINK, Tone.CRITICAL, "down", 30);
        alarms.clear("down", 40);
        alarms.raise(Part.NAVIGATOR, Tone.WARNING, "coasting", 35);
        assertThat(alarms.panel(50, true))
                .extracting(shown -> shown.alarm().text(), Alarms.Shown::times, Alarms.Shown::active)
                .containsExactly(tuple("coasting", 1, true), tuple("down", 2, false));

        assertThat(alarms.acknowledge("down")).isTrue();
        assertThat(alarms.acknowledge("down")).isFalse();
        alarms.acknowledge("coasting");
        assertThat(alarms.panel(50, true))
                .extracting(shown -> shown.alarm().text())
                .containsExactly("coasting");

        alarms.raise(Part.LINK, Tone.CRITICAL, "down", 60);
        assertThat(alarms.panel(60, true).get(0).alarm().acknowledged()).isFalse();
    }

    @Test
    void scrubbingShowsWhatWasActiveThen() {
        alarms.raise(Part.LINK, Tone.CRITICAL, "down", 10);
        alarms.clear("down", 20);
        assertThat(Stream.of(9, 10, 19, 20).map(row -> alarms.panel(row, false).size()))
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void aFloodIsBoundedAndPushesOutNoActiveAlarm() {
        alarms.raise(Part.CHASER, Tone.CRITICAL, "silent", 0);
        for (int row = 0; row < 5000; row += 2) {
            alarms.raise(Part.LINK, Tone.CRITICAL, "down", row);
            alarms.clear("down", row + 1);
        }
        assertThat(alarms.history()).hasSize(2000).extracting(Alarm::text).contains("silent");
    }
}
