package org.relnavbench.link;

/**
 * One fault's random numbers. A draw is a function of the seed, the stream's name and the message's number, so it
 * does not matter which other messages reach the fault or which other faults exist.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood, 2014), which can be read at any index. It is spelt out
 * because the JDK's cannot, and is not promised to give the same numbers in another release.
 */
final class Draws {
    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    private final long key;

    Draws(long seed, String stream) {
        key = splitMix(splitMix(seed, 0), stream.hashCode());
    }

    private Draws(long key) {
        this.key = key;
    }

    /** A stream of its own, for a message that needs several draws. */
    Draws branch(long index) {
        return new Draws(splitMix(key, index));
    }

    /** Exponential with a mean of 1. StrictMath gives every machine the same value. */
    double exponential(long index) {
        return -StrictMath.log1p(-uniform(index));
    }

    /** Uniform on [0, 1). */
    double uniform(long messageNumber) {
        return (splitMix(key, messageNumber) >>> 11) * 0x1.0p-53;
    }

    static long splitMix(long seed, long index) {
        long bits = seed + (index + 1) * GAMMA;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
