/** What the chaser's guidance tells a navigator. */
@NullMarked
package org.relnavbench.nav.guidance;

import org.jspecify.annotations.NullMarked;
