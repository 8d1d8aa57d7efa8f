package org.relnavbench.link;

/** The four-state Markov model of netem's {@code loss state}, stepped once for each departure. */
final class FourStateLoss implements Fault {
    record Model(double p13, double p31, double p32, double p23, double p14) {
        Model {
            Checks.probability("p13", p13);
            Checks.probability("p31", p31);
            Checks.probability("p32", p32);
            Checks.probability("p23", p23);
            Checks.probability("p14", p14);
            Checks.probability("p13 + p14", p13 + p14);
            Checks.probability("p31 + p32", p31 + p32);
        }
    }

    /** States 1 to 4, in order. */
    private enum State {
        GOOD,
        RECEIVED_IN_BURST,
        LOST_IN_BURST,
        LOST_ALONE
    }

    static final Setting<Model> SETTING = new Setting<>("four-state loss", new Model(0, 0, 0, 0, 0));

    private final Draws steps;
    private long departure;
    private State state = State.GOOD;

    FourStateLoss(long seed) {
        steps = new Draws(seed, "four-state steps");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Model model = settings.get(SETTING);
        // Switching bursts off ends the one under way, which might otherwise never end.
        if (model.p13() == 0 && state != State.LOST_ALONE) {
            state = State.GOOD;
        }
        state = step(model, steps.uniform(departure++));
        message.lost |= state == State.LOST_IN_BURST || state == State.LOST_ALONE;
    }

    private State step(Model model, double draw) {
        return switch (state) {
            case GOOD ->
                draw < model.p13() ? State.LOST_IN_BURST : draw < model.p13() + model.p14() ? State.LOST_ALONE : state;
            case RECEIVED_IN_BURST -> draw < model.p23() ? State.LOST_IN_BURST : state;
            case LOST_IN_BURST ->
                draw < model.p31() ? State.GOOD : draw < model.p31() + model.p32() ? State.RECEIVED_IN_BURST : state;
            case LOST_ALONE -> State.GOOD;
        };
    }
}
