/** Least squares and statistics. Not API: it may change in any release. */
@NullMarked
package org.relnavbench.nav.internal.math;

import org.jspecify.annotations.NullMarked;
