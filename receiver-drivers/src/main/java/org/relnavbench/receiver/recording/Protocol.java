package org.relnavbench.receiver.recording;

import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.ReceiverDecoder;
import org.relnavbench.receiver.ublox.UbxDecoder;

/** The receiver protocols that a capture may be in. A new one needs only its decoder and an entry here. */
enum Protocol {
    UBX("u-blox UBX", "RXM-RAWX or RXM-RAW");

    final String title;

    /** What to switch on to get measurements. */
    final String measurementMessages;

    Protocol(String title, String measurementMessages) {
        this.title = title;
        this.measurementMessages = measurementMessages;
    }

    ReceiverDecoder newDecoder(@Nullable GpsTime date) {
        return switch (this) {
            case UBX -> new UbxDecoder(date);
        };
    }

    /** The protocol with the most good frames in these bytes; null if there are none. */
    static @Nullable Protocol detect(byte[] head) {
        Protocol best = null;
        long mostFrames = 0;
        for (Protocol protocol : values()) {
            ReceiverDecoder decoder = protocol.newDecoder(null);
            decoder.accept(head, 0, head.length, data -> {});
            if (decoder.counts().frames() > mostFrames) {
                mostFrames = decoder.counts().frames();
                best = protocol;
            }
        }
        return best;
    }
}
