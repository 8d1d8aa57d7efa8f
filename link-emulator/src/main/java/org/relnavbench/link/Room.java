package org.relnavbench.link;

/** Bounds what one handler holds. */
final class Room {
    static final int MAX_MESSAGES = 65_536;
    static final int MAX_BYTES = 64 << 20;
    static final Setting<Integer> LIMIT = new Setting<>("limit", MAX_MESSAGES);

    private int messages;
    private int bytes;

    /** Takes up room for the message, if there is any. */
    boolean admit(Message message, int limit) {
        if (messages >= limit || bytes + message.sizeBytes() > MAX_BYTES) {
            return false;
        }
        messages++;
        bytes += message.sizeBytes();
        return true;
    }

    Message release(Message message) {
        messages--;
        bytes -= message.sizeBytes();
        return message;
    }

    boolean isEmpty() {
        return messages == 0;
    }
}
