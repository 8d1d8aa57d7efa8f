package org.relnavbench.link;

/** Netem's corruption: flips one bit, anywhere, of a chosen message. */
final class Corruption implements Fault {
    static final Setting<Chance> CHANCE = new Setting<>("corruption", Chance.NEVER);

    private final CorrelatedDraws draws;
    private final Draws places;

    Corruption(long seed) {
        draws = new CorrelatedDraws(seed, "corruption");
        places = new Draws(seed, "corruption places");
    }

    @Override
    public void apply(Message message, Settings settings) {
        if (draws.strikes(message, settings.get(CHANCE)) && message.sizeBytes() > 0) {
            message.flip((int) (places.uniform(message.number) * message.sizeBytes() * Byte.SIZE));
        }
    }
}
