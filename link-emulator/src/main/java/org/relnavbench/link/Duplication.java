package org.relnavbench.link;

import java.time.Duration;

/** Sends a chosen message twice. The copy shares its luck, so a message's fate says whether the receiver got it. */
final class Duplication implements Fault {
    record Rule(Chance chance, Duration lag) {
        Rule {
            Times.requireNotNegative("the lag of a duplicate", lag);
        }
    }

    static final Setting<Rule> SETTING = new Setting<>("duplication", new Rule(Chance.NEVER, Duration.ZERO));

    private final CorrelatedDraws draws;

    Duplication(long seed) {
        draws = new CorrelatedDraws(seed, "duplication");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Rule rule = settings.get(SETTING);
        message.hasCopy = draws.strikes(message, rule.chance());
        message.copyLagNanos = rule.lag().toNanos();
    }
}
