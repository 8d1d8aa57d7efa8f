package org.relnavbench.nav.gps;

/** Defining constants of the GPS L1 C/A signal (IS-GPS-200). */
public final class GpsSignal {
    public static final double SPEED_OF_LIGHT_MPS = 299_792_458.0;
    public static final double L1_FREQUENCY_HZ = 1_575.42e6;
    public static final double L1_WAVELENGTH_METERS = SPEED_OF_LIGHT_MPS / L1_FREQUENCY_HZ;

    /** Satellites are numbered from 1 to this. */
    public static final int MAX_PRN = 32;

    private GpsSignal() {}

    static void requirePrn(int prn) {
        if (prn < 1 || prn > MAX_PRN) {
            throw new IllegalArgumentException("PRN " + prn + " is outside 1 to " + MAX_PRN);
        }
    }
}
