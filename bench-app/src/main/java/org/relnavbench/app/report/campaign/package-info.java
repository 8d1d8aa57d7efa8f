/** A campaign's report.html. It is made from the stored files alone, so it is the same whenever it is made. */
@NullMarked
package org.relnavbench.app.report.campaign;

import org.jspecify.annotations.NullMarked;
