package org.relnavbench.receiver.live;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.internal.CommandSet;
import org.relnavbench.receiver.port.PortException;

/**
 * Looks for a receiver on a line: tries baud rates until something makes sense at one.
 *
 * @param greets whether to ask each make to show itself, which finds a receiver that sends nothing of its own accord
 */
record Search(Line line, List<ReceiverProtocol> candidates, GpsTime weekReference, boolean greets) {
    /** The most common first. */
    static final List<Integer> USUAL_BAUDS =
            List.of(115_200, 9600, 38_400, 230_400, 460_800, 57_600, 19_200, 921_600, 4800);

    /** Long enough for the other makes' greetings to be refused. */
    private static final Duration SETTLING = Duration.ofMillis(300);

    /**
     * Leaves the line open and delivering to the result, if that made sense; else gives the most that any rate brought.
     *
     * @param firstTries how many times to listen at the first rate; the others get one
     */
    Survey run(List<Integer> bauds, Duration listen, int firstTries) throws IOException {
        Survey most = at(bauds.get(0), listen, firstTries);
        for (int i = 1; i < bauds.size() && line.address().isSerial() && !makesSense(most); i++) {
            try {
                Survey survey = at(bauds.get(i), listen, 1);
                most = survey.heard().compareTo(most.heard()) > 0 ? survey : most;
            } catch (PortException e) {
                if (e.kind() != PortException.Kind.UNUSABLE) { // not every adapter has every rate
                    throw e;
                }
            }
        }
        return most;
    }

    static boolean makesSense(Survey survey) {
        return survey.heard().compareTo(ProbeResult.Heard.NMEA_ONLY) >= 0;
    }

    private Survey at(int baud, Duration listen, int tries) throws IOException {
        Survey survey = new Survey(candidates, weekReference);
        line.open(baud);
        line.deliverTo(survey::accept);
        boolean asks = greets && !line.address().isFile();
        try {
            for (int i = 0; i < tries && !survey.isConclusive(); i++) {
                if (asks) {
                    line.send(greetings());
                }
                line.await(listen, recent -> {
                    survey.noteAnswers(recent);
                    return survey.isConclusive() ? survey : null;
                });
            }
            line.listen(asks && survey.isConclusive() ? SETTLING : Duration.ZERO);
        } catch (Line.LostException ended) {
            if (survey.heard() == ProbeResult.Heard.SILENCE && !line.address().isFile()) {
                throw new PortException(
                        PortException.Kind.BUSY, ended.getMessage() + " at once; another program may be using it");
            }
        }
        return survey;
    }

    private byte[] greetings() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (ReceiverProtocol protocol : candidates) {
            CommandSet commands = protocol.commands();
            if (commands != null) {
                all.writeBytes(commands.greeting());
            }
        }
        return all.toByteArray();
    }
}
