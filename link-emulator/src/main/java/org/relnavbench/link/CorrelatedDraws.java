package org.relnavbench.link;

/**
 * Draws in which a departure repeats the luck of the one before with a set probability. That probability is then the
 * correlation between neighbours, and rates and distributions stay as set. Netem instead averages each draw with the
 * last, which narrows them: its manual deprecates correlated loss for that bad behaviour.
 */
final class CorrelatedDraws {
    private final Draws draws;
    private final Draws repeats;
    private long source = -1;

    CorrelatedDraws(long seed, String stream) {
        draws = new Draws(seed, stream);
        repeats = new Draws(seed, stream + " repeats");
    }

    /** The number of the message whose draws this one uses. To be called once for each departure. */
    long source(Message message, double correlation) {
        if (source < 0 || repeats.uniform(message.number) >= correlation) {
            source = message.number;
        }
        return source;
    }

    boolean strikes(Message message, Chance chance) {
        return draws.uniform(source(message, chance.correlation())) < chance.probability();
    }
}
