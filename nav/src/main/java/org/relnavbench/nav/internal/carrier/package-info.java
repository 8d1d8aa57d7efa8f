/** The carrier-phase filter. Not API: it may change in any release. */
@NullMarked
package org.relnavbench.nav.internal.carrier;

import org.jspecify.annotations.NullMarked;
