package org.relnavbench.receiver;

/** What a receiver says it is. Both texts are printable ASCII: any other character becomes a question mark. */
public record ReceiverIdentity(String model, String firmware) {
    public ReceiverIdentity {
        model = printable(model);
        firmware = printable(firmware);
    }

    private static String printable(String text) {
        return text.strip().replaceAll("[^ -~]", "?");
    }
}
