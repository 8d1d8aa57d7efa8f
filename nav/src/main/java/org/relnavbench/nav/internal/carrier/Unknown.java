package org.relnavbench.nav.internal.carrier;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.internal.math.SquareRootFilter;

/**
 * Names one of the filter's unknowns. All are target minus chaser.
 *
 * @param index an ECEF axis, a PRN, or 0
 */
record Unknown(Kind kind, int index) implements SquareRootFilter.Name {
    enum Kind {
        POSITION,
        VELOCITY,
        ACCELERATION,
        /** The clocks start afresh at every update, so no jump or steering of theirs can harm the filter. */
        CLOCK,
        /** The error of the chaser's own fix, the one unknown that is not a difference. */
        CHASER_POSITION,
        VERTICAL_IONOSPHERE,
        IONOSPHERE_GRADIENT,
        SLANT_IONOSPHERE,
        CODE_MULTIPATH,
        CARRIER_MULTIPATH,
        /** Single-differenced, in metres: there is no reference satellite to lose. */
        AMBIGUITY,
        /** That of a track that has ended, by a running number. */
        PAST_AMBIGUITY
    }

    private static final int KINDS = Kind.values().length;

    static final List<Unknown> MOTION = Stream.of(Kind.POSITION, Kind.VELOCITY, Kind.ACCELERATION)
            .flatMap(kind -> IntStream.range(0, 3).mapToObj(axis -> new Unknown(kind, axis)))
            .toList();
    static final List<Unknown> POSITION = MOTION.subList(0, 3);
    static final List<Unknown> VELOCITY = MOTION.subList(3, 6);
    static final List<Unknown> ACCELERATION = MOTION.subList(6, 9);

    static Unknown ambiguity(int prn) {
        return new Unknown(Kind.AMBIGUITY, prn);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The number only finds a place in memory, and is never stored.
    public int number() {
        return KINDS * index + kind.ordinal();
    }

    // Written out, as an update compares hundreds, and a record's own methods are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unknown that && kind == that.kind && index == that.index;
    }

    @Override
    public int hashCode() {
        return number();
    }

    /** The index in {@link #MOTION}, or -1. */
    int placeInMotion() {
        return switch (kind) {
            case POSITION -> index;
            case VELOCITY -> 3 + index;
            case ACCELERATION -> 6 + index;
            default -> -1;
        };
    }

    boolean belongsToSatellite() {
        return kind == Kind.SLANT_IONOSPHERE
                || kind == Kind.CODE_MULTIPATH
                || kind == Kind.CARRIER_MULTIPATH
                || kind == Kind.AMBIGUITY;
    }
}
