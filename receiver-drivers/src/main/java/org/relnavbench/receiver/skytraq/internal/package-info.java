/** SkyTraq raw measurements and commands. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.skytraq.internal;

import org.jspecify.annotations.NullMarked;
