package org.relnavbench.receiver.rinex;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.relnavbench.receiver.internal.FileProblems;

/** Fixed-width ASCII fields, written straight into a buffer: a formatter would take most of a conversion's time. */
final class RinexOutput implements Closeable {
    private static final int FLUSH_BYTES = 65_536;
    private static final int MAX_LINE_BYTES = 128;
    private static final int LABEL_COLUMN = 60;
    private static final MathContext THIRTEEN_DIGITS = new MathContext(13, RoundingMode.HALF_EVEN);

    private final Path file;
    private final OutputStream stream;
    private final byte[] buffer = new byte[FLUSH_BYTES + MAX_LINE_BYTES];
    private int size;
    private int lineStart;

    RinexOutput(Path file) throws IOException {
        this.file = file;
        try {
            stream = Files.newOutputStream(file);
        } catch (IOException e) {
            throw failure(FileProblems.describe(e), e);
        }
    }

    /** The two lines that open every file. The date is that of the data, so that equal data give equal bytes. */
    void opening(String type, LocalDateTime date) throws IOException {
        text("     3.04", 20).text(type, 20).text("G: GPS").label("RINEX VERSION / TYPE");
        text("relnav-bench", 40).digits(date.getYear(), 4).digits(date.getMonthValue(), 2);
        digits(date.getDayOfMonth(), 2).text(" ").digits(date.getHour(), 2).digits(date.getMinute(), 2);
        digits(date.getSecond(), 2).text(" GPS").label("PGM / RUN BY / DATE");
    }

    /** The year to the minute, as records give them. */
    RinexOutput dayAndMinute(LocalDateTime time) {
        digits(time.getYear(), 4).text(" ").digits(time.getMonthValue(), 2).text(" ");
        digits(time.getDayOfMonth(), 2).text(" ").digits(time.getHour(), 2).text(" ");
        return digits(time.getMinute(), 2);
    }

    RinexOutput text(String text) {
        return text(text, text.length());
    }

    /** Cut or padded to the width. Anything but printable ASCII becomes an underscore. */
    RinexOutput text(String text, int width) {
        for (int i = 0; i < width; i++) {
            char character = i < text.length() ? text.charAt(i) : ' ';
            buffer[size++] = (byte) (character >= ' ' && character <= '~' ? character : '_');
        }
        return this;
    }

    /** With leading zeros. */
    RinexOutput digits(long value, int width) {
        long rest = value;
        for (int i = width - 1; i >= 0; i--) {
            buffer[size + i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += width;
        return this;
    }

    /** Fortran's F or I format, of a value given in units of its last decimal. The value must fit. */
    RinexOutput fixed(long units, int width, int decimals) {
        int at = size + width;
        long rest = Math.abs(units);
        for (int place = 0; place <= decimals || rest > 0; place++) {
            if (place == decimals && decimals > 0) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (units < 0) {
            buffer[--at] = '-';
        }
        Arrays.fill(buffer, size, at, (byte) ' ');
        size += width;
        return this;
    }

    /** Fortran's E19.12, of a finite value below 1e99. One too small for a two-digit exponent is zero. */
    RinexOutput scientific(double value) {
        if (Math.abs(value) < 1e-99) {
            return text(" 0.000000000000E+00");
        }
        BigDecimal rounded = new BigDecimal(value).round(THIRTEEN_DIGITS);
        int exponent = rounded.precision() - rounded.scale() - 1;
        fixed(rounded.scaleByPowerOfTen(12 - exponent).longValueExact(), 15, 12);
        return text(exponent < 0 ? "E-" : "E+").digits(Math.abs(exponent), 2);
    }

    void label(String label) throws IOException {
        text("", LABEL_COLUMN - (size - lineStart)).text(label, 20).endLine();
    }

    void endLine() throws IOException {
        buffer[size++] = '\n';
        if (size >= FLUSH_BYTES) {
            flush();
        }
        lineStart = size;
    }

    private IOException failure(String reason, Exception cause) {
        return new IOException("cannot write " + file + ": " + reason, cause);
    }

    private void flush() throws IOException {
        int count = size;
        size = 0;
        lineStart = 0;
        try {
            stream.write(buffer, 0, count);
        } catch (IOException e) {
            throw failure(FileProblems.describe(e), e);
        }
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (size > 0) {
                flush();
            }
        }
    }
}
