package org.relnavbench.receiver.septentrio.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relnavbench.receiver.ReceiverIdentity;
import org.relnavbench.receiver.internal.Answer;
import org.relnavbench.receiver.internal.CommandSet;
import org.relnavbench.receiver.internal.Dialogue;
import org.relnavbench.receiver.internal.FrameScanner;
import org.relnavbench.receiver.internal.WireText;

/** Sets up a Septentrio receiver's current configuration; the one that it boots with is left alone. */
public final class SeptentrioCommands implements CommandSet {
    /** The prompt names the connection, which the commands need. */
    private static final Pattern PROMPT = Pattern.compile("((?:COM|USB|OTG|BT0|IPS)[1-9]|IP[1-9][0-9])>");

    private static final Pattern REPLY = Pattern.compile("\\$R([:;!?]) ([ -~]*)[\r\n]");

    private static final int RECEIVER_SETUP = 5902;
    private static final int NAME_START = 176;
    private static final int VERSION_START = 196;
    private static final int NAME_BYTES = 20;
    private static final int PRODUCT_START = 328;
    private static final int PRODUCT_BYTES = 40;

    /** Ten S's make a port take commands, whatever input it was set to. */
    @Override
    public byte[] greeting() {
        return WireText.line("\r\nSSSSSSSSSS");
    }

    @Override
    public boolean answersGreeting(byte[] received) {
        return connectionIn(received) != null;
    }

    @Override
    public @Nullable ReceiverIdentity identify(Dialogue dialogue) throws IOException {
        String connection = dialogue.ask(greeting(), SeptentrioCommands::connectionIn);
        if (connection == null) {
            return null;
        }
        ReceiverIdentity identity = dialogue.ask(
                WireText.line("exeSBFOnce, " + connection + ", ReceiverSetup"),
                received -> FrameScanner.first(new SbfFraming(), received, SeptentrioCommands::setup));
        // The prompt has shown the make, even where SBF output is still off.
        return identity == null ? new ReceiverIdentity("Septentrio", "unknown") : identity;
    }

    @Override
    public void coldStart(Dialogue dialogue) throws IOException {
        require(dialogue, "exeResetReceiver, Soft, PVTData+SatData");
        dialogue.awaitRestart(this);
    }

    @Override
    public void enableRawOutput(Dialogue dialogue) throws IOException {
        String connection = dialogue.ask(greeting(), SeptentrioCommands::connectionIn);
        if (connection == null) {
            throw dialogue.failure("gives no command prompt");
        }
        require(dialogue, "setDataInOut, " + connection + ", , +SBF");
        // The last stream is the least likely to be in use for something else.
        require(dialogue, "setSBFOutput, Stream10, " + connection + ", MeasEpoch+GPSNav, sec1");
        require(dialogue, "exeSBFOnce, " + connection + ", GPSNav");
    }

    @Override
    public Answer send(Dialogue dialogue, byte[] command) throws IOException {
        if (!WireText.isLine(command)) {
            dialogue.send(command);
            return Answer.ACCEPTED;
        }
        return dialogue.order(
                command, received -> reply(received, WireText.of(command).strip()));
    }

    private void require(Dialogue dialogue, String command) throws IOException {
        dialogue.require(send(dialogue, WireText.line(command)), command);
    }

    /** An acceptance repeats the command. A refusal does not, but that of the greeting shows its S's. */
    private static @Nullable Answer reply(byte[] received, String command) {
        Matcher reply = REPLY.matcher(WireText.of(received));
        while (reply.find()) {
            if (!reply.group(1).equals("?")) {
                if (reply.group(2).replace(" ", "").equalsIgnoreCase(command.replace(" ", ""))) {
                    return Answer.ACCEPTED;
                }
            } else if (!reply.group(2).contains("SSSSS")) {
                return Answer.refused(reply.group(2));
            }
        }
        return null;
    }

    private static @Nullable String connectionIn(byte[] received) {
        Matcher prompt = PROMPT.matcher(WireText.of(received));
        return prompt.find() ? prompt.group(1) : null;
    }

    private static @Nullable ReceiverIdentity setup(ByteBuffer block) {
        if (SbfFraming.number(block) != RECEIVER_SETUP || block.limit() < VERSION_START + NAME_BYTES) {
            return null;
        }
        String product = block.limit() < PRODUCT_START + PRODUCT_BYTES
                ? ""
                : WireText.field(block, PRODUCT_START, PRODUCT_BYTES);
        return new ReceiverIdentity(
                product.isBlank() ? WireText.field(block, NAME_START, NAME_BYTES) : product,
                WireText.field(block, VERSION_START, NAME_BYTES));
    }
}
