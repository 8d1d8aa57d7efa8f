package org.relnavbench.receiver.rinex.internal;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.RecordSource;

/** What observation and navigation files share: the walk through records, dates, and what happens at a cut. */
abstract class RinexReader implements RecordSource {
    final Lines lines;
    final String version;
    final int majorVersion;

    private @Nullable String cutOff;
    private @Nullable String firstLeftOut;
    private long leftOut;

    /** @param lines at the version line */
    RinexReader(Lines lines) throws IOException {
        this.lines = lines;
        version = lines.text(0, 9);
        majorVersion = (int) lines.decimal(0, 9, "the version");
    }

    /** Reads on from the version line to the end of the header. */
    abstract void readHeader() throws IOException;

    /** Reads the record that starts on the current line; null if it holds nothing of use. */
    abstract @Nullable ReceiverData readRecord() throws IOException;

    @Override
    public final @Nullable ReceiverData next() throws IOException {
        try {
            while (lines.advance()) {
                if (lines.at(60) == 'R' && lines.hasLabel(RinexFiles.VERSION_LABEL)) {
                    readJoinedHeader();
                    continue;
                }
                ReceiverData data = readRecord();
                if (data != null) {
                    return data;
                }
            }
        } catch (Lines.CutOff e) {
            cutOff = "at line " + lines.number();
        }
        return null;
    }

    /** Hourly files are often simply joined end to end. */
    private void readJoinedHeader() throws IOException {
        if ((int) lines.decimal(0, 9, "the version") != majorVersion || Character.toUpperCase(lines.at(20)) != type()) {
            throw lines.error("a RINEX file of another version or type is joined on here; give the two separately");
        }
        readHeader();
    }

    /** The letter for this kind of file on the version line. */
    abstract char type();

    /** Reads year, month, day, hour, minute and seconds, as they stand at the start of a record. */
    final GpsTime readTime(int yearColumn, int secondsWidth) throws IOException {
        int yearWidth = majorVersion == 2 ? 2 : 4;
        int at = yearColumn + yearWidth;
        int year = lines.integer(yearColumn, yearWidth, "the year");
        if (majorVersion == 2) {
            year += year < 80 ? 2000 : 1900;
        }
        int month = lines.integer(at, 3, "the month");
        int day = lines.integer(at + 3, 3, "the day");
        int hour = lines.integer(at + 6, 3, "the hour");
        int minute = lines.integer(at + 9, 3, "the minute");
        double seconds = lines.decimal(at + 12, secondsWidth, "the second");
        try {
            // Some writers round up to 60 seconds.
            if (year >= 1980 && year < 2200 && seconds >= 0 && seconds < 61) {
                return GpsTime.of(LocalDateTime.of(year, month, day, hour, minute))
                        .plusSeconds(seconds);
            }
        } catch (DateTimeException e) {
            throw notATime(yearColumn, yearWidth + 12 + secondsWidth);
        }
        throw notATime(yearColumn, yearWidth + 12 + secondsWidth);
    }

    private IOException notATime(int column, int width) {
        return lines.error("\"" + lines.text(column, width) + "\" is not a date and time from 1980 to 2199");
    }

    /** Notes a record that is readable but cannot be right. */
    final void leaveOut(String cause) {
        if (leftOut++ == 0) {
            firstLeftOut = "line " + lines.number() + ": " + cause;
        }
    }

    /** Notes a last line that gave its values but may have had more. */
    final void suspectCut() {
        cutOff = "at line " + lines.number();
    }

    @Override
    public final @Nullable String cutOff() {
        return cutOff;
    }

    @Override
    public final @Nullable String damage() {
        return leftOut == 0 ? null : "left out " + leftOut + " unusable record(s), the first at " + firstLeftOut;
    }
}
