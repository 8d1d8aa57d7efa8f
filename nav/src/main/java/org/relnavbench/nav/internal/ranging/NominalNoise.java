package org.relnavbench.nav.internal.ranging;

/** One receiver's standard deviations, as in Shim et al. 2020. Estimators start from these and learn the rest. */
public final class NominalNoise {
    public static final double CODE_METERS = 0.5;
    public static final double CARRIER_METERS = 0.002;
    public static final double DOPPLER_MPS = 0.02;

    private NominalNoise() {}
}
