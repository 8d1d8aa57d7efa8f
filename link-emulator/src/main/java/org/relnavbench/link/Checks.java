package org.relnavbench.link;

/** Checks the numbers that callers give. */
final class Checks {
    private Checks() {}

    static double probability(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " must be a probability from 0 to 1, but is " + value);
        }
        return value;
    }

    static double correlation(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " correlation must be from 0 to 1, but is " + value);
        }
        return value;
    }

    static int range(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }

    static void count(String holder, long count, int most, String things) {
        if (count > most) {
            throw new IllegalArgumentException(
                    holder + " holds at most " + most + " " + things + ", but this one has " + count);
        }
    }
}
