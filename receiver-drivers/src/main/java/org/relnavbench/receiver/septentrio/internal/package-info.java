/** Septentrio SBF blocks and commands. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.septentrio.internal;

import org.jspecify.annotations.NullMarked;
