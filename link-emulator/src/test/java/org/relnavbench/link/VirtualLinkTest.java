package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relnavbench.link.Fate.DELIVERED;
import static org.relnavbench.link.Fate.UNFINISHED;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VirtualLinkTest {
    @Test
    void closingReportsWhatWaitsAndWhatFliesOnce() {
        Recording run = new Recording(LinkProfile.builder().latency(seconds(5))).sendAt(0, 10, 11);
        run.link.close();
        run.link.close();
        assertThat(run.reported)
                .extracting(MessageFate::toString)
                .containsExactly(
                        "message 0 of 1 bytes, sent at 0 s: delivered at 5 s",
                        "message 1 of 1 bytes, sent at 10 s: unfinished",
                        "message 2 of 1 bytes, sent at 11 s: unfinished");
        assertThatThrownBy(() -> run.sendAt(12)).hasMessage("the link is closed");
        assertThatThrownBy(() -> run.link.advanceTo(seconds(12))).hasMessage("the link is closed");
    }

    @Test
    void theSenderMayReuseItsBuffer() {
        Recording run = new Recording(LinkProfile.builder());
        byte[] buffer = {1, 2};
        run.link.send(seconds(1), buffer);
        buffer[0] = 9;
        run.finish();
        assertThat(run.deliveries.get(0).payload()).containsExactly(1, 2);
    }

    @Test
    void refusedMessagesNeverEnter() {
        Recording run = new Recording(withoutSlots());
        run.link.advanceTo(seconds(5));
        run.link.advanceTo(seconds(1));
        assertThatThrownBy(() -> run.sendAt(4.5)).hasMessage("cannot send at 4.5 s: the link is already at 5 s");
        assertThatThrownBy(() -> run.link.send(seconds(5), new byte[65_508]))
                .hasMessage("a message holds at most 65507 bytes, but this one has 65508");
        run.link.send(seconds(5), new byte[65_507]);
        assertThat(run.finish()).containsExactly(DELIVERED);
    }

    @Test
    void theReceiversExceptionReachesTheCallerAndNoFateIsLost() {
        RuntimeException thrown = new RuntimeException("receiver");
        List<MessageFate> fates = new ArrayList<>();
        try (VirtualLink link = new VirtualLink(
                withoutSlots().latency(seconds(5)).build(),
                1,
                (at, payload) -> {
                    throw thrown;
                },
                fates::add)) {
            link.send(seconds(0), new byte[1]);
            link.send(seconds(1), new byte[1]);
            assertThatThrownBy(() -> link.advanceTo(seconds(10))).isSameAs(thrown);
        }
        assertThat(fates).extracting(MessageFate::fate).containsExactly(DELIVERED, UNFINISHED);
    }

    @Test
    void theFateCallbacksErrorReachesTheCaller() {
        Error thrown = new AssertionError("fates");
        VirtualLink link = new VirtualLink(LinkProfile.builder().build(), 1, (at, payload) -> {}, fate -> {
            throw thrown;
        });
        link.send(seconds(1), new byte[1]);
        assertThatThrownBy(() -> link.send(seconds(2), new byte[1])).isSameAs(thrown);
        assertThatThrownBy(link::close).isSameAs(thrown);
    }

    @Test
    void aCallbackMayNotCallItsOwnLink() {
        VirtualLink[] link = new VirtualLink[1];
        link[0] = new VirtualLink(withoutSlots().build(), 1, (at, payload) -> link[0].send(at, payload), fate -> {});
        assertThatThrownBy(() -> link[0].send(seconds(0), new byte[1]))
                .hasMessage("a link's callback must not call that link");
    }
}
