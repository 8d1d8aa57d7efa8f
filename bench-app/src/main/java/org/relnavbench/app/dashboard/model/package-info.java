/** What the dashboard shows and does, with no JavaFX. It reads a run's trace, and never makes the loop wait. */
@NullMarked
package org.relnavbench.app.dashboard.model;

import org.jspecify.annotations.NullMarked;
