package org.relnavbench.receiver.live;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.ReceiverDecoder;
import org.relnavbench.receiver.internal.CommandSet;
import org.relnavbench.receiver.internal.WireText;

/** Reads the same bytes in several protocols at once, to learn which they are in. */
final class Survey {
    /** For a caller that asks only whether there are epochs, not when. */
    static final GpsTime ANY_WEEK = GpsTime.ofWeek(2048, 0);

    /** Bounds the memory of a survey, and is far more than any line carries while it lasts. */
    private static final int MAX_BYTES = 4 << 20;

    private static final Pattern NMEA = Pattern.compile("\\$([A-Z]{4}[ -#%-)+-~]{1,200})\\*([0-9A-F]{2})");

    private final List<Reading> readings;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();

    /** What one protocol has made of the bytes. */
    static final class Reading {
        final List<ObservationEpoch> epochs = new ArrayList<>();
        final List<Ephemeris> ephemerides = new ArrayList<>();
        final ReceiverDecoder decoder;
        private final ReceiverProtocol protocol;
        private boolean measures;
        private boolean answered;

        private Reading(ReceiverProtocol protocol, GpsTime weekReference) {
            this.protocol = protocol;
            this.decoder = protocol.newDecoder(weekReference);
        }

        ReceiverProtocol protocol() {
            return protocol;
        }

        private void add(ReceiverData data) {
            if (data instanceof ObservationEpoch epoch) {
                epochs.add(epoch);
                measures |= !epoch.observations().isEmpty();
            } else if (data instanceof Ephemeris ephemeris) {
                ephemerides.add(ephemeris);
            }
        }
    }

    Survey(List<ReceiverProtocol> candidates, GpsTime weekReference) {
        readings = candidates.stream()
                .map(protocol -> new Reading(protocol, weekReference))
                .toList();
    }

    void accept(byte[] bytes) {
        if (!isFull()) {
            received.writeBytes(bytes);
            for (Reading reading : readings) {
                reading.decoder.accept(bytes, 0, bytes.length, reading::add);
            }
        }
    }

    /** Looks for the makes' answers in the latest bytes. */
    void noteAnswers(byte[] recent) {
        for (Reading reading : readings) {
            CommandSet commands = reading.protocol.commands();
            reading.answered |= commands != null && commands.identityIn(recent) != null;
        }
    }

    void finish() {
        readings.forEach(reading -> reading.decoder.finish(reading::add));
    }

    boolean isFull() {
        return received.size() >= MAX_BYTES;
    }

    /** Whether listening longer would hardly change the protocol. */
    boolean isConclusive() {
        return isFull() || readings.stream().anyMatch(reading -> reading.answered || reading.measures);
    }

    /** A receiver that speaks RTCM beside its own protocol is read in its own, which has the week. */
    Optional<Reading> best() {
        return readings.stream()
                .filter(reading -> reading.answered || reading.decoder.counts().frames() > 0)
                .max(Comparator.comparing((Reading reading) -> reading.measures)
                        .thenComparing(reading -> reading.measures && !reading.protocol.needsDate())
                        .thenComparing(reading -> reading.answered)
                        .thenComparing(reading -> !reading.ephemerides.isEmpty())
                        .thenComparingLong(reading -> reading.decoder.counts().frames()));
    }

    ProbeResult.Heard heard() {
        if (best().isPresent()) {
            return ProbeResult.Heard.PROTOCOL;
        }
        Matcher sentence = NMEA.matcher(WireText.of(bytes()));
        while (sentence.find()) {
            if (sentence.group(1).chars().reduce(0, (a, b) -> a ^ b) == Integer.parseInt(sentence.group(2), 16)) {
                return ProbeResult.Heard.NMEA_ONLY;
            }
        }
        return received.size() == 0 ? ProbeResult.Heard.SILENCE : ProbeResult.Heard.GARBAGE;
    }

    byte[] bytes() {
        return received.toByteArray();
    }
}
