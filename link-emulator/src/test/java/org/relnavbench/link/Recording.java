package org.relnavbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A virtual link and all that came out of it. */
final class Recording {
    record Delivery(Duration at, byte[] payload) {}

    final List<Delivery> deliveries = new ArrayList<>();
    final List<MessageFate> reported = new ArrayList<>();
    final VirtualLink link;

    Recording(LinkProfile.Builder profile, long seed) {
        this(profile.build(), seed);
    }

    Recording(LinkProfile profile, long seed) {
        link = new VirtualLink(
                profile, seed, (at, payload) -> deliveries.add(new Delivery(at, payload)), reported::add);
    }

    Recording(LinkProfile.Builder profile) {
        this(profile, 1);
    }

    static LinkProfile.Builder withoutSlots() {
        return LinkProfile.builder().period(Duration.ZERO);
    }

    static Duration seconds(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    static List<MessageFate> byNumber(List<MessageFate> fates) {
        return fates.stream()
                .sorted(Comparator.comparingLong(MessageFate::number))
                .toList();
    }

    Recording sendAt(double... timesSeconds) {
        for (double time : timesSeconds) {
            link.send(seconds(time), new byte[1]);
        }
        return this;
    }

    Recording sendEachSecond(int count) {
        for (int second = 0; second < count; second++) {
            sendAt(second);
        }
        return this;
    }

    /** Lets everything arrive, closes the link, and gives the fates by message number. */
    List<Fate> finish() {
        link.advanceTo(Duration.ofDays(100));
        link.close();
        return fates();
    }

    List<Fate> fates() {
        return byNumber(reported).stream().map(MessageFate::fate).toList();
    }

    List<Duration> arrivals() {
        return deliveries.stream().map(Delivery::at).toList();
    }
}
