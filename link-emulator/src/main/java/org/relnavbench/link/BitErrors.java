package org.relnavbench.link;

/** Flips each bit with the same probability, so that long messages suffer more. */
final class BitErrors implements Fault {
    static final Setting<Double> RATE = new Setting<>("bit error rate", 0.0);

    private final Draws draws;

    BitErrors(long seed) {
        draws = new Draws(seed, "bit errors");
    }

    @Override
    public void apply(Message message, Settings settings) {
        double rate = settings.get(RATE);
        if (rate == 0) {
            return;
        }
        // The runs of sound bits are geometric, which takes a draw for each error and not for each bit.
        Draws runs = draws.branch(message.number);
        double hazard = -StrictMath.log1p(-rate);
        double bit = Math.floor(runs.exponential(0) / hazard);
        for (int errors = 1; bit < message.sizeBytes() * Byte.SIZE; errors++) {
            message.flip((int) bit);
            bit += 1 + Math.floor(runs.exponential(errors) / hazard);
        }
    }
}
