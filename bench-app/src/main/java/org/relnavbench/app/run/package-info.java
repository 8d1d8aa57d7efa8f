/** One run from start to verdict. */
@NullMarked
package org.relnavbench.app.run;

import org.jspecify.annotations.NullMarked;
