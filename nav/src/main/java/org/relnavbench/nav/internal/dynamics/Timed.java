package org.relnavbench.nav.internal.dynamics;

import org.relnavbench.nav.gps.GpsTime;

/** A state at one instant. */
public interface Timed {
    GpsTime time();
}
