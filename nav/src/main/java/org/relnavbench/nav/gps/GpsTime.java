package org.relnavbench.nav.gps;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/**
 * An instant on the GPS time scale, which has no leap seconds.
 *
 * @param nanos nanoseconds since 1980-01-06T00:00:00; a spacecraft moves 8 micrometres in one
 */
public record GpsTime(long nanos) implements Comparable<GpsTime> {
    public static final int SECONDS_PER_WEEK = 604_800;

    private static final long NANOS_PER_SECOND = 1_000_000_000L;
    private static final long NANOS_PER_WEEK = SECONDS_PER_WEEK * NANOS_PER_SECOND;
    private static final LocalDateTime ORIGIN = LocalDateTime.of(1980, 1, 6, 0, 0);

    /**
     * From a full week number, not one cut to ten bits.
     *
     * @throws ArithmeticException more than 292 years from 1980
     */
    public static GpsTime ofWeek(int week, double secondsOfWeek) {
        return new GpsTime(Math.multiplyExact(week, NANOS_PER_WEEK)).plusSeconds(secondsOfWeek);
    }

    /**
     * From a calendar date and time that is already on the GPS scale.
     *
     * @throws ArithmeticException more than 292 years from 1980
     */
    public static GpsTime of(LocalDateTime calendar) {
        return new GpsTime(Duration.between(ORIGIN, calendar).toNanos());
    }

    /** From ISO 8601 with no zone, such as {@code 2024-03-20T00:00:00}. */
    public static GpsTime parse(String text) {
        return of(LocalDateTime.parse(text));
    }

    public int week() {
        return (int) Math.floorDiv(nanos, NANOS_PER_WEEK);
    }

    public double secondsOfWeek() {
        return Math.floorMod(nanos, NANOS_PER_WEEK) / 1e9;
    }

    public LocalDateTime toCalendar() {
        return ORIGIN.plus(nanos, ChronoUnit.NANOS);
    }

    public GpsTime plus(Duration duration) {
        return new GpsTime(Math.addExact(nanos, duration.toNanos()));
    }

    /** Rounds to the nanosecond. */
    public GpsTime plusSeconds(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new ArithmeticException("cannot add " + seconds + " s to a time");
        }
        return new GpsTime(Math.addExact(nanos, Math.round(seconds * 1e9)));
    }

    public double secondsSince(GpsTime earlier) {
        return (nanos - earlier.nanos) / 1e9;
    }

    public GpsTime nearestSecond() {
        return new GpsTime(Math.floorDiv(nanos + NANOS_PER_SECOND / 2, NANOS_PER_SECOND) * NANOS_PER_SECOND);
    }

    /** The instant within half a week of this one that has the given time of week. */
    public GpsTime nearestWithSecondsOfWeek(double secondsOfWeek) {
        return plusSeconds(Math.IEEEremainder(secondsOfWeek - secondsOfWeek(), SECONDS_PER_WEEK));
    }

    /** The full week number within 512 weeks of this instant that matches a broadcast ten-bit week. */
    public int nearestFullWeek(int tenBitWeek) {
        return week() + Math.floorMod(tenBitWeek - week() + 512, 1024) - 512;
    }

    public boolean isAfter(GpsTime other) {
        return nanos > other.nanos;
    }

    public boolean isBefore(GpsTime other) {
        return nanos < other.nanos;
    }

    @Override
    public int compareTo(GpsTime other) {
        return Long.compare(nanos, other.nanos);
    }

    /** ISO 8601, with as many decimals as the value needs. */
    @Override
    public String toString() {
        // By hand, as result files hold several a second and a formatter takes many times as long.
        LocalDateTime time = toCalendar();
        char[] text = "0000-00-00T00:00:00.000000000".toCharArray();
        putDigits(text, 4, time.getYear());
        putDigits(text, 7, time.getMonthValue());
        putDigits(text, 10, time.getDayOfMonth());
        putDigits(text, 13, time.getHour());
        putDigits(text, 16, time.getMinute());
        putDigits(text, 19, time.getSecond());
        putDigits(text, text.length, time.getNano());
        int length = time.getNano() == 0 ? 19 : text.length;
        while (length > 19 && text[length - 1] == '0') {
            length--;
        }
        return new String(text, 0, length);
    }

    private static void putDigits(char[] text, int end, int value) {
        for (int at = end - 1, rest = value; rest > 0; at--, rest /= 10) {
            text[at] = (char) ('0' + rest % 10);
        }
    }
}
