package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import java.time.LocalDateTime;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.internal.LeapSeconds;

/** The time scale of an observation file's tags, and the way from it to GPS time. */
final class TimeSystem {
    private static final int BEIDOU_SECONDS_BEHIND = 14;

    private boolean utc;
    private int secondsBehind;
    private int statedLeapSeconds;

    /** From TIME OF FIRST OBS. */
    void readName(Lines lines) throws IOException {
        String name = lines.text(48, 3);
        utc = name.equals("GLO") || name.equals("UTC");
        secondsBehind = switch (name) {
            case "", "GPS", "GAL", "QZS", "IRN", "GLO", "UTC" -> 0;
            case "BDT", "BDS" -> BEIDOU_SECONDS_BEHIND;
            default -> throw lines.error("the time system \"" + name + "\" is not known");
        };
    }

    /** From LEAP SECONDS. */
    void readLeapSeconds(Lines lines) throws IOException {
        statedLeapSeconds = lines.integer(0, 6, "the count of leap seconds");
        if (lines.text(24, 3).startsWith("BD")) {
            statedLeapSeconds += BEIDOU_SECONDS_BEHIND;
        }
    }

    GpsTime toGps(GpsTime tag) {
        return tag.plusSeconds(utc ? leapSeconds(tag.toCalendar()) : secondsBehind);
    }

    /** The table is right within a file that spans a leap second; the header knows of those after the table's last. */
    private int leapSeconds(LocalDateTime date) {
        int count = LeapSeconds.on(date.toLocalDate());
        return count == LeapSeconds.DAYS.size() ? Math.max(count, statedLeapSeconds) : count;
    }
}
