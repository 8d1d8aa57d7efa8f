package org.relnavbench.link;

import java.time.Duration;
import java.util.Objects;

/** The time of flight, with jitter. StrictMath gives every machine the same delays. */
final class Latency implements Fault {
    record Jitter(JitterShape shape, Duration size, double correlation) {
        Jitter {
            Objects.requireNonNull(shape);
            Times.requireNotNegative("jitter", size);
            Checks.correlation("jitter", correlation);
        }
    }

    static final Setting<Duration> LATENCY = new Setting<>("latency", Duration.ZERO);
    static final Setting<Jitter> JITTER = new Setting<>("jitter", new Jitter(JitterShape.UNIFORM, Duration.ZERO, 0));

    private final CorrelatedDraws sources;
    private final Draws deviations;

    Latency(long seed) {
        sources = new CorrelatedDraws(seed, "jitter");
        deviations = new Draws(seed, "jitter deviations");
    }

    @Override
    public void apply(Message message, Settings settings) {
        Jitter jitter = settings.get(JITTER);
        long source = sources.source(message, jitter.correlation());
        long nanos = settings.get(LATENCY).toNanos();
        if (!jitter.size().isZero()) {
            double deviation = deviation(jitter.shape(), deviations.branch(source));
            nanos = Times.clampedNanos(
                    (double) nanos + deviation * (double) jitter.size().toNanos());
        }
        message.delayNanos += nanos;
    }

    private static double deviation(JitterShape shape, Draws draws) {
        return switch (shape) {
            case UNIFORM -> 2 * draws.uniform(0) - 1;
            case NORMAL -> normal(draws);
            case PARETO -> pareto(1 - draws.uniform(0));
            case PARETO_NORMAL -> {
                double normal = normal(draws);
                yield 0.25 * normal + 0.75 * pareto(normalTail(normal));
            }
        };
    }

    /** By the Box-Muller transform. */
    private static double normal(Draws draws) {
        return Math.sqrt(2 * draws.exponential(0)) * StrictMath.cos(2 * Math.PI * draws.uniform(1));
    }

    /** With shape 3 and scale 1 the mean is 1.5 and the variance 0.75. */
    private static double pareto(double tail) {
        return (1 / StrictMath.cbrt(tail) - 1.5) / Math.sqrt(0.75);
    }

    /** The chance that a standard normal exceeds x, by the series x + x^3/3 + x^5/15 + ... times the density. */
    private static double normalTail(double x) {
        double sum = 0;
        double term = x;
        for (int odd = 3; Math.abs(term) > 1e-17; odd += 2) {
            sum += term;
            term *= x * x / odd;
        }
        return Math.max(0x1.0p-53, 0.5 - sum * StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI));
    }
}
