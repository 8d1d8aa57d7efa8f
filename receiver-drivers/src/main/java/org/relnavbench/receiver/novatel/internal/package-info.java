/** NovAtel OEM4 to OEM7 logs and commands. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.novatel.internal;

import org.jspecify.annotations.NullMarked;
