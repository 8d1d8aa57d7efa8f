package org.relnavbench.app.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import org.relnavbench.app.settings.Dimension;

/** A unit to write values in, and its size in the base unit. */
public record Unit(String symbol, double size) {
    private static final MathContext DIGITS = new MathContext(10);

    /** One in which a value of this size has few zeros. */
    public static Unit suiting(double magnitude, Dimension dimension) {
        String base = dimension.baseUnit();
        if (dimension == Dimension.SHARE) {
            return new Unit("%", 0.01);
        }
        boolean metric = dimension == Dimension.LENGTH || dimension == Dimension.SPEED;
        if (magnitude <= 0 || (!metric && dimension != Dimension.TIME)) {
            return new Unit(base, 1);
        }
        if (magnitude < 0.999e-4) {
            return new Unit("µ" + base, 1e-6);
        }
        if (magnitude < (metric ? 0.00999 : 0.999)) {
            return new Unit("m" + base, 1e-3);
        }
        if (magnitude < 0.999) {
            return new Unit("c" + base, 1e-2);
        }
        return metric && magnitude >= 1e4 ? new Unit("k" + base, 1e3) : new Unit(base, 1);
    }

    /** A limit or a setting, with all of its digits. */
    public static String exact(double value, Dimension dimension) {
        return Double.isFinite(value) ? suiting(Math.abs(value), dimension).write(value) : "-";
    }

    String write(double value) {
        BigDecimal number = new BigDecimal(value / size).round(DIGITS).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > 9 ? number.toString() : number.toPlainString();
        return symbol.isEmpty() ? digits : digits + " " + symbol;
    }
}
