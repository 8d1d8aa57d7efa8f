package org.relnavbench.app.input;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relnavbench.nav.gps.GpsTime;

/** Reads GPS times as people write them. */
public final class TimeText {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:(?:T|\\s+)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?)?"
                    + "\\s*(?:GPST?)?(Z|UTC|[-+]\\d\\d:?\\d\\d)?",
            Pattern.CASE_INSENSITIVE);
    private static final LocalDateTime FIRST = LocalDateTime.of(1980, 1, 6, 0, 0);
    private static final LocalDateTime LAST = LocalDateTime.of(2100, 1, 1, 0, 0);

    private TimeText() {}

    /**
     * A date alone means its midnight.
     *
     * @throws IllegalArgumentException with the cause, for the caller to add the place
     */
    public static GpsTime parse(String text) {
        Matcher match = TIME.matcher(DateOrder.yearFirst(text.strip()));
        if (!match.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time; write it year first, as in 2024-03-20T00:00:00");
        }
        if (match.group(8) != null) {
            throw new IllegalArgumentException("'" + text + "' names a time zone, but times here are GPS time, "
                    + "which is ahead of UTC by the leap seconds; give the GPS time without '" + match.group(8) + "'");
        }
        try {
            String fraction = match.group(7) == null ? "" : match.group(7);
            LocalDateTime time = LocalDateTime.of(
                    field(match, 1),
                    field(match, 2),
                    field(match, 3),
                    field(match, 4),
                    field(match, 5),
                    field(match, 6),
                    Integer.parseInt((fraction + "000000000").substring(0, 9)));
            if (time.isBefore(FIRST) || !time.isBefore(LAST)) {
                throw new IllegalArgumentException("'" + text + "' is outside 1980-01-06 to 2099-12-31");
            }
            return GpsTime.of(time);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is not on the calendar", e);
        }
    }

    private static int field(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
