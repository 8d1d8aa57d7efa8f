/** The vector type of the navigators' results. */
@NullMarked
package org.relnavbench.nav.geometry;

import org.jspecify.annotations.NullMarked;
