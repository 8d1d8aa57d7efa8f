/** Two runs, or two campaigns, side by side: what differs in their inputs, and in their results. */
@NullMarked
package org.relnavbench.app.report.compare;

import org.jspecify.annotations.NullMarked;
