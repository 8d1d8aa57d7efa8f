package org.relnavbench.link;

/** Cuts the end off a chosen message. Every shorter length, down to none, is as likely. */
final class Truncation implements Fault {
    static final Setting<Double> PROBABILITY = new Setting<>("truncation", 0.0);

    private final Draws draws;
    private final Draws lengths;

    Truncation(long seed) {
        draws = new Draws(seed, "truncation");
        lengths = new Draws(seed, "truncation lengths");
    }

    @Override
    public void apply(Message message, Settings settings) {
        if (draws.uniform(message.number) < settings.get(PROBABILITY)) {
            message.keptBytes = (int) (lengths.uniform(message.number) * message.sizeBytes());
        }
    }
}
