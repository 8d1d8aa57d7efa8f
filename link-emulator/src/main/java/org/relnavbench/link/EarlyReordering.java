package org.relnavbench.link;

/** Netem's reordering: a chosen message skips its delay, and so overtakes those in flight. */
final class EarlyReordering implements Fault {
    record Rule(Chance chance, int gap) {
        Rule {
            Checks.range("the reordering gap", gap, 1, 1_000_000);
        }
    }

    static final Setting<Rule> SETTING = new Setting<>("early reordering", new Rule(Chance.NEVER, 1));

    private final CorrelatedDraws draws;
    private long sinceChosen;

    EarlyReordering(long seed) {
        draws = new CorrelatedDraws(seed, "early reordering");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Rule rule = settings.get(SETTING);
        sinceChosen++;
        if (draws.strikes(message, rule.chance()) && sinceChosen >= rule.gap()) {
            sinceChosen = 0;
            message.delayNanos = 0;
        }
    }
}
