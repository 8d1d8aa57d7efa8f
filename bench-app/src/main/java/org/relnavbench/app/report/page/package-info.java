/** What reports are made of: tables, plots and text, and how they become one HTML file. It knows nothing of runs. */
@NullMarked
package org.relnavbench.app.report.page;

import org.jspecify.annotations.NullMarked;
