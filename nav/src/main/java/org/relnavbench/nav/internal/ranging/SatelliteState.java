package org.relnavbench.nav.internal.ranging;

import org.relnavbench.nav.internal.dynamics.Motion;

/**
 * A GPS satellite at one instant.
 *
 * @param clockSeconds its L1 C/A clock error, with relativity and group delay
 */
public record SatelliteState(Motion motion, double clockSeconds, double clockRate) {}
