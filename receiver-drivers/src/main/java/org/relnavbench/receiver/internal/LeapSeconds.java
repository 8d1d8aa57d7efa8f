package org.relnavbench.receiver.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The leap seconds since GPS time began. */
public final class LeapSeconds {
    /** The days at whose start UTC had fallen one more second behind GPS time. */
    public static final List<LocalDate> DAYS = IntStream.of(
                    198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707,
                    199901, 200601, 200901, 201207, 201507, 201701)
            .mapToObj(month -> LocalDate.of(month / 100, month % 100, 1))
            .toList();

    private LeapSeconds() {}

    /** GPS time less UTC, in seconds, on a day of UTC. */
    public static int on(LocalDate day) {
        int count = DAYS.size();
        while (count > 0 && DAYS.get(count - 1).isAfter(day)) {
            count--;
        }
        return count;
    }
}
