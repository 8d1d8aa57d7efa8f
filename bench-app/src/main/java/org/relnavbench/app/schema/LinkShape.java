package org.relnavbench.app.schema;

import static org.relnavbench.app.schema.Shape.FLAG;
import static org.relnavbench.app.schema.Shape.SHARE;
import static org.relnavbench.app.schema.Shape.TEXT;
import static org.relnavbench.app.schema.Shape.TIME;
import static org.relnavbench.app.schema.Shape.choice;
import static org.relnavbench.app.schema.Shape.either;
import static org.relnavbench.app.schema.Shape.integer;
import static org.relnavbench.app.schema.Shape.quantity;
import static org.relnavbench.app.schema.Shape.section;

import org.relnavbench.app.input.Spelling;
import org.relnavbench.app.settings.Dimension;
import org.relnavbench.link.JitterShape;

/** The {@code link} section. */
final class LinkShape {
    private static final Shape MESSAGES = integer(1, 65_536);
    private static final Shape EXTRA_BYTES = integer(-1024, 1024);
    private static final Shape BIT_RATE = quantity(Dimension.BIT_RATE);
    private static final String CORRELATION = "The chance that a message has the same luck as the one before";
    private static final Shape CHANCE = section()
            .key("probability", SHARE, "For each message")
            .key("correlation", SHARE, CORRELATION)
            .needing("probability");

    private LinkShape() {}

    static Shape link() {
        Shape faults = damage(outages(losses(timing(section()))));
        Shape change = faults.key("at", TIME, "From the start of the run").needing("at");
        return faults.key("timeline", change.list(), "Changes, in order of time. Each key replaces that fault whole");
    }

    private static Shape timing(Shape link) {
        Shape slot = section()
                .key("carries", choice("latest", "all"), "Which of the waiting messages")
                .key("messages", MESSAGES, "The most that it holds")
                .key("bytes", integer(1, 64 << 20), "The most that it holds")
                .key("jitter", TIME, "How late it may be");
        Shape rate = section()
                .key("speed", BIT_RATE, "Such as 9.6kbit/s")
                .key("queue", integer(0, 65_536), "Messages that may wait");
        Shape framing = section()
                .key("overhead-bytes", EXTRA_BYTES, "For each message")
                .key("cell-bytes", integer(0, 64 << 20), "A message is padded to whole cells")
                .key("cell-overhead-bytes", EXTRA_BYTES, "For each cell");
        Shape jitter = section()
                .key("size", TIME, "The bound if uniform, else the standard deviation")
                .key("shape", choice(JitterShape.values(), each -> Spelling.normal(each.name())), "The distribution")
                .key("correlation", SHARE, CORRELATION);
        return link.key("period", TIME, "Messages leave in slots this far apart. With 0s each leaves at once")
                .key("slot", slot, "What a slot carries")
                .key("limit", MESSAGES, "The most messages that wait for a slot, and the most in flight")
                .key("rate", either(BIT_RATE, rate), "A limit on the bit rate")
                .key("framing", framing, "A link layer's bytes, counted in the rate and the traffic")
                .key("latency", TIME, "From the slot, or from the last bit, to the arrival")
                .key("jitter", either(TIME, jitter), "Of the latency");
    }

    private static Shape losses(Shape link) {
        Shape burst = section()
                .key("good-to-bad", SHARE, "The chance, at each message, that a burst begins")
                .key("bad-to-good", SHARE, "The chance, at each message, that a burst ends")
                .key("loss-when-bad", SHARE, "In a burst")
                .key("loss-when-good", SHARE, "Between bursts")
                .needing("good-to-bad", "bad-to-good");
        Shape states = section()
                .key("p13", SHARE, "From good reception to a burst's losses")
                .key("p31", SHARE, "From a burst's losses to good reception")
                .key("p32", SHARE, "From loss to reception within a burst")
                .key("p23", SHARE, "From reception to loss within a burst")
                .key("p14", SHARE, "From good reception to a single loss")
                .needing("p13", "p31");
        return link.key("loss", either(SHARE, CHANCE), "Independent loss")
                .key("burst-loss", burst, "Gilbert-Elliott loss")
                .key("four-state-loss", states, "As netem's loss state")
                .key("trace", TEXT, "A CSV file of recorded losses and delays, with the columns lost,delay_ms");
    }

    private static Shape outages(Shape link) {
        Shape outage = section().key("start", TIME, "From the start of the run").key("duration", TIME, "Of the outage");
        Shape periodic = outage.key("every", TIME, "From one start to the next").needing("every", "duration");
        Shape random = section()
                .key("mean-up", TIME, "Between outages")
                .key("mean-duration", TIME, "Of an outage")
                .needing("mean-up", "mean-duration");
        return link.key("outages", outage.needing("start", "duration").list(), "Times at which nothing gets through")
                .key("periodic-outages", periodic, "Outages at a fixed interval")
                .key("random-outages", random, "Spells of exponential length")
                .key("cut", either(choice("false", "true"), FLAG), "An outage for as long as it is set");
    }

    private static Shape damage(Shape link) {
        Shape late = CHANCE.key("delay", TIME, "To be overtaken, more than the period");
        return link.key("corruption", either(SHARE, CHANCE), "One bit of the message is flipped")
                .key("bit-error-rate", SHARE, "The chance of each bit to be flipped")
                .key("truncation", SHARE, "The message is cut to a random length")
                .key("duplication", either(SHARE, CHANCE.key("lag", TIME, "Of the copy")), "A copy follows")
                .key("reorder-late", late.needing("delay"), "The message is held back")
                .key(
                        "reorder-early",
                        either(SHARE, CHANCE.key("gap", MESSAGES, "As netem's gap")),
                        "The message skips its delay");
    }
}
