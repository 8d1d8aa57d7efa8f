package org.relnavbench.link;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Numbers the messages and sees that each gets exactly one fate. */
final class Ledger {
    private final Map<Long, Message> unsettled = new LinkedHashMap<>();
    private final Consumer<MessageFate> fates;
    private long nextNumber;

    Ledger(Consumer<MessageFate> fates) {
        this.fates = fates;
    }

    Message enter(long sentNanos, byte[] payload) {
        Message message = new Message(nextNumber++, sentNanos, sentNanos, payload);
        unsettled.put(message.number(), message);
        return message;
    }

    void delivered(Message message, Duration at) {
        settle(new MessageFate(message, Fate.DELIVERED, at));
    }

    void dropped(Message message, Fate fate) {
        settle(new MessageFate(message, fate, null));
    }

    void abandonUnsettled() {
        List.copyOf(unsettled.values()).forEach(message -> dropped(message, Fate.UNFINISHED));
    }

    private void settle(MessageFate fate) {
        if (unsettled.remove(fate.number()) == null) {
            throw new IllegalStateException("a second fate for " + fate);
        }
        fates.accept(fate);
    }
}
