/** Reads RINEX 2 to 4 as a stream. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.rinex.internal;

import org.jspecify.annotations.NullMarked;
