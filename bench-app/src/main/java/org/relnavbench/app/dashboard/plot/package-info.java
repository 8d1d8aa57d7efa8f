/** The dashboard's pictures, each drawn on a canvas straight from a run's trace. */
@NullMarked
package org.relnavbench.app.dashboard.plot;

import org.jspecify.annotations.NullMarked;
