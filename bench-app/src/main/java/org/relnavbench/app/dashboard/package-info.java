/** The operator's window. Only this package and its plots use JavaFX. */
@NullMarked
package org.relnavbench.app.dashboard;

import org.jspecify.annotations.NullMarked;
