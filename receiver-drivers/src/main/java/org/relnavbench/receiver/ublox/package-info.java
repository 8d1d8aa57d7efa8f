/** The u-blox UBX protocol. */
@NullMarked
package org.relnavbench.receiver.ublox;

import org.jspecify.annotations.NullMarked;
