package org.relnavbench.link;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The account of one message. Each is reported once, as soon as it is known, so not in the order of the numbers. */
public final class MessageFate {
    private final long number;
    private final Duration sentAt;
    private final int sizeBytes;
    private final Fate fate;
    private final @Nullable Duration deliveredAt;

    MessageFate(Message message, Fate fate, @Nullable Duration deliveredAt) {
        this.number = message.number();
        this.sentAt = Duration.ofNanos(message.sentNanos());
        this.sizeBytes = message.sizeBytes();
        this.fate = fate;
        this.deliveredAt = deliveredAt;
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
        return Optional.ofNullable(deliveredAt);
    }

    public int sizeBytes() {
        return sizeBytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageFate that
                && number == that.number
                && sentAt.equals(that.sentAt)
                && sizeBytes == that.sizeBytes
                && fate == that.fate
                && Objects.equals(deliveredAt, that.deliveredAt);
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, sentAt, sizeBytes, fate.label(), deliveredAt);
    }

    @Override
    public String toString() {
        return "message " + number + " of " + sizeBytes + " bytes, sent at " + Times.describe(sentAt) + ": "
                + fate.label() + (deliveredAt == null ? "" : " at " + Times.describe(deliveredAt));
    }
}
