package org.relnavbench.nav.estimation;

import org.relnavbench.nav.geometry.Vector3;

/** A solution's predicted standard deviations in the chaser's LVLH axes: x radial, y along the track, z across it. */
public record Uncertainty(Vector3 positionMeters, Vector3 velocityMps) {}
