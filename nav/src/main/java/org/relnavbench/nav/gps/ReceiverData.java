package org.relnavbench.nav.gps;

/** Something that a receiver reports. Later releases may add kinds, so ignore those you do not know. */
public sealed interface ReceiverData permits ObservationEpoch, Ephemeris {}
