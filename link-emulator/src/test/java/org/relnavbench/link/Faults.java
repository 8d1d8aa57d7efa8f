package org.relnavbench.link;

import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Every fault but the slots, each at a setting that strikes often. */
final class Faults {
    static final List<UnaryOperator<LinkProfile.Builder>> EACH = List.of(
            profile -> profile.loss(0.15, 0.4),
            profile -> profile.burstLoss(0.1, 0.4, 0.9, 0.01),
            profile -> profile.fourStateLoss(0.05, 0.4, 0.2, 0.5, 0.03),
            profile -> profile.trace(List.of(
                    Optional.of(seconds(0.004)),
                    Optional.of(seconds(0)),
                    Optional.of(seconds(0.011)),
                    Optional.empty(),
                    Optional.of(seconds(0)))),
            profile -> profile.latency(seconds(0.02)).jitter(JitterShape.PARETO_NORMAL, seconds(0.01), 0.3),
            profile -> profile.reorderLate(0.2, 0.3, seconds(0.03)),
            profile -> profile.corruption(0.2, 0.3),
            profile -> profile.bitErrorRate(0.003),
            profile -> profile.truncation(0.2),
            profile -> profile.duplication(0.2, 0.3, seconds(0.007)),
            profile -> profile.outage(seconds(0.1), seconds(0.03)),
            profile -> profile.periodicOutages(seconds(0.05), seconds(0.2), seconds(0.02)),
            profile -> profile.randomOutages(seconds(0.2), seconds(0.02)),
            profile -> profile.reorderEarly(0.3, 0.3, 2),
            profile -> profile.rate(40_000, 2).framing(4, 0, 0));

    static final int EARLY = 1 << 13;
    static final int RATE = 1 << 14;
    static final int ALL = (1 << 15) - 1;

    private Faults() {}

    static LinkProfile.Builder all(LinkProfile.Builder profile) {
        return some(profile, ALL);
    }

    /** Adds the faults whose bits are set. */
    static LinkProfile.Builder some(LinkProfile.Builder profile, int mask) {
        IntStream.range(0, EACH.size())
                .filter(i -> (mask >> i & 1) == 1)
                .forEach(i -> EACH.get(i).apply(profile));
        return profile;
    }

    /** Every fault, and a change of slots on the way. */
    static LinkProfile.Builder everything() {
        LinkProfile.Builder slotted = LinkProfile.builder()
                .period(seconds(0.01))
                .slotJitter(seconds(0.004))
                .slotCarriesAll(true)
                .slotCapacity(3, 100);
        return all(withoutSlots()).changeAt(seconds(0.2), all(slotted).build());
    }

    static String accounts() {
        Recording run = new Recording(everything(), 42);
        for (int i = 0; i < 2000; i++) {
            run.link.send(seconds(i * 0.004), new byte[16]);
        }
        run.finish();
        return run.reported + "\n"
                + run.deliveries.stream()
                        .map(delivery -> Arrays.hashCode(delivery.payload()))
                        .toList();
    }

    /** For the test that compares two processes. */
    public static void main(String[] arguments) {
        System.out.print(accounts());
    }
}
