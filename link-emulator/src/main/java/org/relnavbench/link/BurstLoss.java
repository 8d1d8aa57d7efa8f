package org.relnavbench.link;

/** The Gilbert-Elliott model, stepped once for each departure. Its state lasts through a change of its numbers. */
final class BurstLoss implements Fault {
    record Model(double goodToBad, double badToGood, double lossWhenBad, double lossWhenGood) {
        Model {
            Checks.probability("the chance that a burst starts", goodToBad);
            Checks.probability("the chance that a burst ends", badToGood);
            Checks.probability("loss in a burst", lossWhenBad);
            Checks.probability("loss between bursts", lossWhenGood);
        }
    }

    static final Setting<Model> SETTING = new Setting<>("burst loss", new Model(0, 0, 0, 0));

    private final Draws steps;
    private final Draws losses;
    private long departure;
    private boolean bad;

    BurstLoss(long seed) {
        steps = new Draws(seed, "burst steps");
        losses = new Draws(seed, "burst losses");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Model model = settings.get(SETTING);
        // Switching bursts off ends the one under way, which might otherwise never end.
        bad &= model.goodToBad() > 0;
        message.lost |= losses.uniform(departure) < (bad ? model.lossWhenBad() : model.lossWhenGood());
        bad ^= steps.uniform(departure) < (bad ? model.badToGood() : model.goodToBad());
        departure++;
    }
}
