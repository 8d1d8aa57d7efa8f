/** RTCM 3 observations and ephemerides. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.rtcm.internal;

import org.jspecify.annotations.NullMarked;
