package org.relnavbench.app.input;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a date that was written year last into year-first order, where it can be read only one way. */
final class DateOrder {
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?|\\p{Alpha}{3,9})([-/. ]) ?(\\d\\d?|\\p{Alpha}{3,9})[-/., ] ?(\\d{4})\\b(.*)");
    private static final int MONTHS = 12;

    private DateOrder() {}

    /**
     * Any other text comes back as it is.
     *
     * @throws IllegalArgumentException if day and month could be either way round
     */
    static String yearFirst(String text) {
        Matcher match = YEAR_LAST.matcher(text);
        if (!match.matches()) {
            return text;
        }
        int first = number(match.group(1));
        int second = number(match.group(3));
        boolean monthFirst = isName(match.group(1)) || (second > MONTHS && !isName(match.group(3)));
        // Only countries that write the day first use dots.
        boolean dayFirst =
                isName(match.group(3)) || first > MONTHS || match.group(2).equals(".");
        if (!monthFirst && !dayFirst && first != second) {
            throw new IllegalArgumentException(
                    "'" + text + "' could have the day or the month first; write it year first, as in 2024-03-20");
        }
        return match.group(4) + "-" + (monthFirst ? first + "-" + second : second + "-" + first) + match.group(5);
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }

    /** 0, which is on no calendar, for a word that is not an English month. */
    private static int number(String part) {
        if (!isName(part)) {
            return Integer.parseInt(part);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(part.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }
}
