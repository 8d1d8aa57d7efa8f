/** GPS value types: time, observations and ephemerides. They hold no geometry, so truth code may share them. */
@NullMarked
package org.relnavbench.nav.gps;

import org.jspecify.annotations.NullMarked;
