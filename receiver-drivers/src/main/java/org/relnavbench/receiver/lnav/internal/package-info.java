/** The GPS legacy navigation message, whichever receiver delivers it. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.lnav.internal;

import org.jspecify.annotations.NullMarked;
