/** Receivers on a port: finding them, setting them up and keeping them streaming. */
@NullMarked
package org.relnavbench.receiver.live;

import org.jspecify.annotations.NullMarked;
