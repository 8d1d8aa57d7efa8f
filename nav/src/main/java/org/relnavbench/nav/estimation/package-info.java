/** The navigators: stand-alone fixes and the relative estimators. */
@NullMarked
package org.relnavbench.nav.estimation;

import org.jspecify.annotations.NullMarked;
