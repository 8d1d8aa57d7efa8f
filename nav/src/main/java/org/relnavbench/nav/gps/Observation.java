package org.relnavbench.nav.gps;

/**
 * One satellite's L1 C/A measurements, with RINEX's signs: the carrier grows with range, and Doppler is positive while
 * the satellite approaches.
 *
 * @param pseudorangeMeters always present
 * @param carrierCycles NaN when not measured
 * @param dopplerHz NaN when not measured
 * @param carrierToNoiseDbHz NaN when not measured
 * @param lossOfLock the carrier may have slipped since this receiver last reported it
 * @param halfCycleAmbiguous the carrier may be off by half a cycle
 */
public record Observation(
        int prn,
        double pseudorangeMeters,
        double carrierCycles,
        double dopplerHz,
        double carrierToNoiseDbHz,
        boolean lossOfLock,
        boolean halfCycleAmbiguous) {

    public Observation {
        GpsSignal.requirePrn(prn);
        if (!Double.isFinite(pseudorangeMeters)
                || Double.isInfinite(carrierCycles)
                || Double.isInfinite(dopplerHz)
                || Double.isInfinite(carrierToNoiseDbHz)) {
            throw new IllegalArgumentException("PRN " + prn + " has a measurement that is not a finite number");
        }
    }

    public boolean hasCarrier() {
        return !Double.isNaN(carrierCycles);
    }

    public boolean hasDoppler() {
        return !Double.isNaN(dopplerHz);
    }

    /** The carrier as a range, up to an unknown constant; NaN when not measured. */
    public double carrierMeters() {
        return carrierCycles * GpsSignal.L1_WAVELENGTH_METERS;
    }

    /** Doppler as the rate of the pseudorange; NaN when not measured. */
    public double rangeRateMps() {
        return -dopplerHz * GpsSignal.L1_WAVELENGTH_METERS;
    }
}
