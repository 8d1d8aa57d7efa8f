package org.relnavbench.link;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The account of one message. Each is reported once, as soon as it is known, so not in the order of the numbers; that
 * of a duplicated message waits for the copy. Only a delivered message counts as corrupted, truncated or reordered.
 */
public final class MessageFate {
    private final long number;
    private final Duration sentAt;
    private final int sizeBytes;
    private final Fate fate;
    private final Ledger.@Nullable Delivery delivery;
    private final @Nullable Duration copyDeliveredAt;
    private final boolean corrupted;
    private final boolean truncated;
    private final boolean duplicated;
    private final long bytesOnAir;

    MessageFate(Message message, Fate fate, Ledger.@Nullable Delivery delivery, @Nullable Duration copyDeliveredAt) {
        this.number = message.number;
        this.sentAt = Duration.ofNanos(message.sentNanos);
        this.sizeBytes = message.sizeBytes();
        this.fate = fate;
        this.delivery = delivery;
        this.copyDeliveredAt = copyDeliveredAt;
        this.corrupted = delivery != null && message.corrupted();
        this.truncated = delivery != null && message.keptBytes < sizeBytes;
        this.duplicated = message.transmitted && message.hasCopy;
        this.bytesOnAir = message.bytesOnAir;
    }

    /** Counts from 0, in order of entry. */
    public long number() {
        return number;
    }

    /** When the message entered the link; negative before the origin. */
    public Duration sentAt() {
        return sentAt;
    }

    public Fate fate() {
        return fate;
    }

    /** When a delivered message left the link. On UDP this is measured, and so includes the timer's lateness. */
    public Optional<Duration> deliveredAt() {
        return Optional.ofNullable(delivery).map(Ledger.Delivery::at);
    }

    /** When a delivered message was due by the profile, on UDP as on a virtual link. */
    public Optional<Duration> dueAt() {
        return Optional.ofNullable(delivery).map(Ledger.Delivery::due);
    }

    /** The size as sent. */
    public int sizeBytes() {
        return sizeBytes;
    }

    /** What was transmitted, with framing and any copy, whether or not it arrived. 0 if it never left the sender. */
    public long bytesOnAir() {
        return bytesOnAir;
    }

    /** Whether a bit that the receiver got differs from the one sent. */
    public boolean corrupted() {
        return corrupted;
    }

    /** Whether the receiver got fewer bytes than were sent. */
    public boolean truncated() {
        return truncated;
    }

    /** Whether it was delivered after a message that was sent later (RFC 4737), whichever fault caused that. */
    public boolean reordered() {
        return delivery != null && delivery.reordered();
    }

    /** Whether it was transmitted twice. */
    public boolean duplicated() {
        return duplicated;
    }

    /** When the copy was delivered, if it was. A copy is only ever delivered after the message itself. */
    public Optional<Duration> copyDeliveredAt() {
        return Optional.ofNullable(copyDeliveredAt);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageFate that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "message " + number + " of " + sizeBytes + " bytes, sent at " + Times.describe(sentAt) + ": "
                + fate.label() + (delivery == null ? "" : " at " + Times.describe(delivery.at()))
                + (corrupted ? ", corrupted" : "") + (truncated ? ", truncated" : "")
                + (reordered() ? ", reordered" : "")
                + (duplicated ? ", duplicated" : "")
                + (copyDeliveredAt == null ? "" : ", copy at " + Times.describe(copyDeliveredAt));
    }

    private List<Object> values() {
        return List.of(
                number,
                sentAt,
                sizeBytes,
                fate.label(),
                Optional.ofNullable(delivery),
                copyDeliveredAt(),
                corrupted,
                truncated,
                duplicated,
                bytesOnAir);
    }
}
