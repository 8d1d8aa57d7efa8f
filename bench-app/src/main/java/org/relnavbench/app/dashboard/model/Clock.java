package org.relnavbench.app.dashboard.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.relnavbench.nav.gps.GpsTime;

/** Times as the dashboard writes them. */
public final class Clock {
    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private Clock() {}

    public static String timeOfDay(GpsTime time) {
        return TIME_OF_DAY.format(time.toCalendar());
    }

    public static String elapsed(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    static String brief(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
