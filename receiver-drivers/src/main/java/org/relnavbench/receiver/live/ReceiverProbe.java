package org.relnavbench.receiver.live;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.DecoderCounts;
import org.relnavbench.receiver.ReceiverIdentity;
import org.relnavbench.receiver.internal.CommandSet;

/** Finds out what is on a port. It asks a receiver what it is, but changes none of its settings. */
public final class ReceiverProbe {
    /** Long enough for one burst of a receiver that sends every second. */
    private static final Duration SEARCH_TIME = Duration.ofMillis(1500);

    private static final int FIRST_TRIES = 2;

    private ReceiverProbe() {}

    /**
     * Searches, then listens.
     *
     * @param baud the rate to try first; the usual ones follow if nothing makes sense at it
     * @param weekReference as for {@link ReceiverProtocol#newDecoder}
     * @param listen how long to listen once a protocol is found. Each rate is tried for this long too, up to 1.5 s
     * @throws org.relnavbench.receiver.port.PortException if the port cannot be opened
     */
    public static ProbeResult probe(PortAddress address, OptionalInt baud, GpsTime weekReference, Duration listen)
            throws IOException {
        Duration each = listen.compareTo(SEARCH_TIME) < 0 ? listen : SEARCH_TIME;
        List<Integer> bauds = Stream.concat(baud.stream().boxed(), Search.USUAL_BAUDS.stream())
                .distinct()
                .toList();
        try (Line line = new Line(address, each, 1)) {
            Survey survey = new Search(line, List.of(ReceiverProtocol.values()), weekReference, true)
                    .run(bauds, each, FIRST_TRIES);
            Optional<ReceiverIdentity> identity =
                    survey.best().isPresent() ? identifyAndListen(line, survey, listen) : Optional.empty();
            survey.finish();
            Optional<Survey.Reading> best = survey.best();
            return new ProbeResult(
                    survey.heard(),
                    Search.makesSense(survey) ? line.baud() : OptionalInt.empty(),
                    best.map(Survey.Reading::protocol),
                    identity,
                    best.map(reading -> reading.decoder.counts())
                            .orElseGet(() -> new DecoderCounts(0, 0, survey.bytes().length)),
                    best.map(reading -> reading.epochs).orElse(List.of()),
                    best.map(reading -> reading.ephemerides).orElse(List.of()));
        }
    }

    private static Optional<ReceiverIdentity> identifyAndListen(Line line, Survey survey, Duration listen)
            throws IOException {
        CommandSet commands = survey.best().orElseThrow().protocol().commands();
        ReceiverIdentity identity = null;
        try {
            identity = commands == null || line.address().isFile() ? null : commands.identify(line);
            line.await(listen, recent -> survey.isFull() ? survey : null);
        } catch (Line.LostException ended) {
            return Optional.ofNullable(identity);
        }
        return Optional.ofNullable(identity);
    }
}
