package org.relnavbench.link;

/** Loses each message with the same probability. */
final class RandomLoss implements Fault {
    static final Setting<Chance> CHANCE = new Setting<>("loss", Chance.NEVER);

    private final CorrelatedDraws draws;

    RandomLoss(long seed) {
        draws = new CorrelatedDraws(seed, "loss");
    }

    @Override
    public void apply(Message message, Settings settings) {
        message.lost |= draws.strikes(message, settings.get(CHANCE));
    }
}
