/** The message that carries the target's measurements to the chaser, and the lock times in it. */
@NullMarked
package org.relnavbench.nav.crosslink;

import org.jspecify.annotations.NullMarked;
