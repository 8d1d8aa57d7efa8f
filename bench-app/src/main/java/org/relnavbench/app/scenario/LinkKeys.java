package org.relnavbench.app.scenario;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.relnavbench.app.input.Spelling;
import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.link.JitterShape;
import org.relnavbench.link.LinkProfile;

/** What each key of the {@code link} section sets. An absent value sets the default. */
final class LinkKeys {
    private static final int MOST_MESSAGES = 65_536;
    private static final int MOST_BYTES = 64 << 20;
    private static final int DEFAULT_QUEUE_MESSAGES = 16;
    private static final Map<String, BiFunction<Setting, LinkProfile.Builder, LinkProfile.Builder>> KEYS =
            new LinkedHashMap<>();

    static {
        KEYS.put("period", (value, link) -> link.period(value.duration(Duration.ofSeconds(10))));
        KEYS.put("slot", LinkKeys::slot);
        KEYS.put("limit", (value, link) -> link.limit((int) value.integer(MOST_MESSAGES, 1, MOST_MESSAGES)));
        KEYS.put("rate", LinkKeys::rate);
        KEYS.put("framing", LinkKeys::framing);
        KEYS.put("latency", (value, link) -> link.latency(value.duration(Duration.ZERO)));
        KEYS.put("jitter", LinkKeys::jitter);
        KEYS.put("loss", (value, link) -> link.loss(probability(value), correlation(value)));
        KEYS.put("burst-loss", LinkKeys::burstLoss);
        KEYS.put("four-state-loss", LinkKeys::fourStateLoss);
        KEYS.put("trace", (value, link) -> link.trace(value.isPresent() ? TraceReader.read(value.file()) : List.of()));
        KEYS.put("outages", LinkKeys::outages);
        KEYS.put("periodic-outages", LinkKeys::periodicOutages);
        KEYS.put("random-outages", LinkKeys::randomOutages);
        KEYS.put("cut", (value, link) -> link.cut(isSecondOf(value, "false", "true")));
        KEYS.put("corruption", (value, link) -> link.corruption(probability(value), correlation(value)));
        KEYS.put("bit-error-rate", (value, link) -> link.bitErrorRate(share(value, "0")));
        KEYS.put("truncation", (value, link) -> link.truncation(share(value, "0")));
        KEYS.put(
                "duplication",
                (value, link) -> link.duplication(
                        probability(value, "lag"),
                        correlation(value),
                        value.get("lag").duration(Duration.ZERO)));
        KEYS.put(
                "reorder-late",
                (value, link) -> link.reorderLate(
                        probability(value, "delay"), correlation(value), needed(value, "delay", Duration.ZERO)));
        KEYS.put(
                "reorder-early",
                (value, link) -> link.reorderEarly(probability(value, "gap"), correlation(value), (int)
                        value.get("gap").integer(1, 1, MOST_MESSAGES)));
    }

    private LinkKeys() {}

    static Set<String> names() {
        return KEYS.keySet();
    }

    static void apply(String key, Setting value, LinkProfile.Builder link) {
        value.checked(() -> Objects.requireNonNull(KEYS.get(key)).apply(value, link));
    }

    private static LinkProfile.Builder slot(Setting slot, LinkProfile.Builder link) {
        slot.withKeys("carries", "messages", "bytes", "jitter");
        return link.slotCarriesAll(isSecondOf(slot.get("carries"), "latest", "all"))
                .slotCapacity((int) slot.get("messages").integer(MOST_MESSAGES, 1, MOST_MESSAGES), (int)
                        slot.get("bytes").integer(MOST_BYTES, 1, MOST_BYTES))
                .slotJitter(slot.get("jitter").duration(Duration.ZERO));
    }

    private static LinkProfile.Builder rate(Setting rate, LinkProfile.Builder link) {
        return link.rate(
                rate.isPresent() ? main(rate, "speed", "queue").quantity(Dimension.BIT_RATE) : Double.POSITIVE_INFINITY,
                (int) rate.get("queue").integer(DEFAULT_QUEUE_MESSAGES, 0, MOST_MESSAGES));
    }

    private static LinkProfile.Builder framing(Setting framing, LinkProfile.Builder link) {
        framing.withKeys("overhead-bytes", "cell-bytes", "cell-overhead-bytes");
        return link.framing(
                (int) framing.get("overhead-bytes").integer(0, -1024, 1024),
                (int) framing.get("cell-bytes").integer(0, 0, MOST_BYTES),
                (int) framing.get("cell-overhead-bytes").integer(0, -1024, 1024));
    }

    private static LinkProfile.Builder jitter(Setting jitter, LinkProfile.Builder link) {
        Duration size = jitter.isPresent()
                ? main(jitter, "size", "shape", "correlation").duration()
                : Duration.ZERO;
        Setting shape = jitter.get("shape");
        return link.jitter(
                shape.isPresent()
                        ? shape.oneOf("shape", List.of(JitterShape.values()), each -> Spelling.normal(each.name()))
                        : JitterShape.UNIFORM,
                size,
                correlation(jitter));
    }

    private static LinkProfile.Builder burstLoss(Setting burst, LinkProfile.Builder link) {
        burst.withKeys("good-to-bad", "bad-to-good", "loss-when-bad", "loss-when-good");
        return link.burstLoss(
                neededShare(burst, "good-to-bad", 0),
                neededShare(burst, "bad-to-good", 1),
                share(burst.get("loss-when-bad"), "1"),
                share(burst.get("loss-when-good"), "0"));
    }

    private static LinkProfile.Builder fourStateLoss(Setting loss, LinkProfile.Builder link) {
        loss.withKeys("p13", "p31", "p32", "p23", "p14");
        return link.fourStateLoss(
                neededShare(loss, "p13", 0),
                neededShare(loss, "p31", 1),
                share(loss.get("p32"), "0"),
                share(loss.get("p23"), "1"),
                share(loss.get("p14"), "0"));
    }

    private static LinkProfile.Builder outages(Setting list, LinkProfile.Builder link) {
        link.clearOutages();
        for (Setting outage : list.items()) {
            outage.withKeys("start", "duration");
            outage.checked(() -> link.outage(
                    outage.get("start").duration(), outage.get("duration").duration()));
        }
        return link;
    }

    private static LinkProfile.Builder periodicOutages(Setting outages, LinkProfile.Builder link) {
        outages.withKeys("start", "every", "duration");
        return link.periodicOutages(
                outages.get("start").duration(Duration.ZERO),
                needed(outages, "every", Duration.ofSeconds(1)),
                needed(outages, "duration", Duration.ZERO));
    }

    private static LinkProfile.Builder randomOutages(Setting outages, LinkProfile.Builder link) {
        outages.withKeys("mean-up", "mean-duration");
        return link.randomOutages(
                needed(outages, "mean-up", Duration.ofSeconds(1)), needed(outages, "mean-duration", Duration.ZERO));
    }

    /** A fault is written as its main value alone, or as keys of which the first is that value. */
    private static Setting main(Setting fault, String... keys) {
        return fault.isSection() ? fault.withKeys(keys).get(keys[0]) : fault;
    }

    private static double probability(Setting fault, String... otherKeys) {
        String[] keys = Stream.concat(Stream.of("probability", "correlation"), Stream.of(otherKeys))
                .toArray(String[]::new);
        return fault.isPresent() ? main(fault, keys).quantity(Dimension.SHARE) : 0;
    }

    private static double correlation(Setting fault) {
        return share(fault.get("correlation"), "0");
    }

    private static double share(Setting value, String fallback) {
        return value.quantity(Dimension.SHARE, fallback);
    }

    /** A fault that is half written must be refused, as it would otherwise do nothing. */
    private static Duration needed(Setting fault, String key, Duration withoutFault) {
        return fault.isPresent() ? fault.get(key).duration() : withoutFault;
    }

    private static double neededShare(Setting fault, String key, double withoutFault) {
        return fault.isPresent() ? fault.get(key).quantity(Dimension.SHARE) : withoutFault;
    }

    private static boolean isSecondOf(Setting value, String first, String second) {
        return value.isPresent()
                && value.oneOf("value", List.of(first, second), each -> each).equals(second);
    }
}
