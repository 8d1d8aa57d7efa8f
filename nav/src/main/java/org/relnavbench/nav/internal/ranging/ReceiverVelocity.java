package org.relnavbench.nav.internal.ranging;

import java.util.List;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.math.Row;

/**
 * One receiver's stand-alone ECEF velocity.
 *
 * @param rows the range rates less those modelled with this velocity, with their nominal noise
 * @param spanSeconds 0 from Doppler, else the time over which the ranges were differenced
 */
public record ReceiverVelocity(Vector3 value, List<Row> rows, double spanSeconds) {}
