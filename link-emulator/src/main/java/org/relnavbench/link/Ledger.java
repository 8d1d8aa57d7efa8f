package org.relnavbench.link;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbers the messages and sees that each gets exactly one fate. That of a duplicated one waits for its copy. */
final class Ledger {
    /** The delivery of a message itself. */
    record Delivery(Duration due, Duration at, boolean reordered) {}

    private final Map<Long, Message> unsettled = new LinkedHashMap<>();
    private final Map<Long, Delivery> awaitingCopy = new HashMap<>();
    private final Consumer<MessageFate> fates;
    private long nextNumber;
    private long highestDelivered = -1;

    Ledger(Consumer<MessageFate> fates) {
        this.fates = fates;
    }

    Message enter(long sentNanos, byte[] payload, @Nullable InetSocketAddress destination) {
        Message message = new Message(nextNumber++, sentNanos, payload, destination);
        unsettled.put(message.number, message);
        return message;
    }

    /** Enters the delivery of a message or, the second time, of its copy. */
    void delivered(Message message, Duration at) {
        Delivery original = awaitingCopy.remove(message.number);
        if (original != null) {
            settle(new MessageFate(message, Fate.DELIVERED, original, at));
            return;
        }
        Delivery delivery = new Delivery(Duration.ofNanos(message.arrivalNanos), at, message.number < highestDelivered);
        highestDelivered = Math.max(highestDelivered, message.number);
        if (message.hasCopy) {
            awaitingCopy.put(message.number, delivery);
        } else {
            settle(new MessageFate(message, Fate.DELIVERED, delivery, null));
        }
    }

    /** Enters the end of a message or, if that was delivered, of its copy. */
    void dropped(Message message, Fate fate) {
        Delivery original = awaitingCopy.remove(message.number);
        settle(new MessageFate(message, original == null ? fate : Fate.DELIVERED, original, null));
    }

    boolean awaitsCopy(Message message) {
        return awaitingCopy.containsKey(message.number);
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
