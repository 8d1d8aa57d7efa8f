package org.relnavbench.app.input;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relnavbench.nav.gps.GpsTime;

/** Reads GPS times as people write them. */
public final class TimeText {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)"
                    + "(?:(?:T|,?\\h+)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?\\h*([AP]M)?)?"
                    + "\\h*(?:GPST?)?(Z|UTC|[-+]\\d\\d:?\\d\\d)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DAY_COUNT = Pattern.compile("[2-7]\\d{4}([.,]\\d*)?");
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
            String what = DAY_COUNT.matcher(text).matches()
                    ? "' could count days from 1858, as MJD does, or from 1900 or 1904, as spreadsheets do"
                    : "' is not a time";
            throw new IllegalArgumentException("'" + text + what + "; write it year first, as in 2024-03-20T00:00:00");
        }
        if (match.group(9) != null) {
            throw new IllegalArgumentException("'" + text + "' names a time zone, but times here are GPS time, "
                    + "which is ahead of UTC by the leap seconds; give the GPS time without '" + match.group(9) + "'");
        }
        try {
            String fraction = match.group(7) == null ? "" : match.group(7);
            LocalDateTime time = LocalDateTime.of(
                    field(match, 1),
                    field(match, 2),
                    field(match, 3),
                    hour(match),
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

    private static int hour(Matcher match) {
        int hour = field(match, 4);
        if (match.group(8) == null) {
            return hour;
        }
        if (hour < 1 || hour > 12) {
            throw new DateTimeException("no such hour on a 12-hour clock");
        }
        return hour % 12 + (match.group(8).equalsIgnoreCase("PM") ? 12 : 0);
    }

    private static int field(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
