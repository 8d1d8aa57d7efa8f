/** Orbit and relative motion models. Not API: it may change in any release. */
@NullMarked
package org.relnavbench.nav.internal.dynamics;

import org.jspecify.annotations.NullMarked;
