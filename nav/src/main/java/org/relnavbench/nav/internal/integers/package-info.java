/** Integer least squares for carrier ambiguities. Not API: it may change in any release. */
@NullMarked
package org.relnavbench.nav.internal.integers;

import org.jspecify.annotations.NullMarked;
