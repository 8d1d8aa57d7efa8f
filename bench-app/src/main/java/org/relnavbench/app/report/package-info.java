/** A run's report.html and junit.xml. The same account always gives the same bytes. */
@NullMarked
package org.relnavbench.app.report;

import org.jspecify.annotations.NullMarked;
