package org.relnavbench.nav.internal.carrier;

import org.relnavbench.nav.internal.ranging.NominalNoise;

/** The three things that a receiver measures of a satellite. */
enum Observable {
    CODE(NominalNoise.CODE_METERS, 0),
    CARRIER(NominalNoise.CARRIER_METERS, 1),
    DOPPLER(NominalNoise.DOPPLER_MPS, 2);

    private final double sigma;
    private final int clockIndex;

    Observable(double sigma, int clockIndex) {
        this.sigma = sigma;
        this.clockIndex = clockIndex;
    }

    /** Of one receiver. */
    double nominalVariance() {
        return sigma * sigma;
    }

    /** Each has its own, as receivers jump the code's clock without the carrier's. */
    Unknown clock() {
        return new Unknown(Unknown.Kind.CLOCK, clockIndex);
    }
}
