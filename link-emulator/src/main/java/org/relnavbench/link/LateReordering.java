package org.relnavbench.link;

import java.time.Duration;

/** Holds a chosen message back, so that later ones overtake it even on a link with slots far apart. */
final class LateReordering implements Fault {
    record Rule(Chance chance, Duration extraDelay) {
        Rule {
            Times.requireNotNegative("the reordering delay", extraDelay);
            if (chance.probability() > 0 && extraDelay.isZero()) {
                throw new IllegalArgumentException(
                        "the reordering delay must be more than 0 s, or nothing is reordered");
            }
        }
    }

    static final Setting<Rule> SETTING = new Setting<>("late reordering", new Rule(Chance.NEVER, Duration.ZERO));

    private final CorrelatedDraws draws;

    LateReordering(long seed) {
        draws = new CorrelatedDraws(seed, "late reordering");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Rule rule = settings.get(SETTING);
        if (draws.strikes(message, rule.chance())) {
            message.delayNanos += rule.extraDelay().toNanos();
        }
    }
}
