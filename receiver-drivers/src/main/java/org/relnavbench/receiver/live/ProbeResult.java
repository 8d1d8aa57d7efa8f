package org.relnavbench.receiver.live;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.DecoderCounts;
import org.relnavbench.receiver.ReceiverIdentity;

/**
 * What was found on a port.
 *
 * @param baud the rate at which something made sense; empty if there was none, or the port is not serial
 * @param protocol present exactly when {@code heard} is {@link Heard#PROTOCOL}
 * @param identity present if the receiver answered a command
 * @param counts of the protocol; with none, every byte is skipped
 */
public record ProbeResult(
        Heard heard,
        OptionalInt baud,
        Optional<ReceiverProtocol> protocol,
        Optional<ReceiverIdentity> identity,
        DecoderCounts counts,
        List<ObservationEpoch> epochs,
        List<Ephemeris> ephemerides) {
    /** The best that came, from worst to best. */
    public enum Heard {
        SILENCE,
        GARBAGE,
        /** NMEA sentences, and no answer to any make's commands. */
        NMEA_ONLY,
        /** Frames of a known protocol or an answer in one; not necessarily any measurement. */
        PROTOCOL
    }

    public ProbeResult {
        epochs = List.copyOf(epochs);
        ephemerides = List.copyOf(ephemerides);
    }
}
