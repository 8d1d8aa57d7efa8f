/** Writes RINEX 3.04. */
@NullMarked
package org.relnavbench.receiver.rinex;

import org.jspecify.annotations.NullMarked;
