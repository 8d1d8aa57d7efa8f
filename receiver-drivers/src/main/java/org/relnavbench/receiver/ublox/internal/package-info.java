/** UBX frames and commands. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.ublox.internal;

import org.jspecify.annotations.NullMarked;
