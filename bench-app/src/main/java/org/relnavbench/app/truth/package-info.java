/** Where the spacecraft really were. */
@NullMarked
package org.relnavbench.app.truth;

import org.jspecify.annotations.NullMarked;
