/** The inner loops under JMH. */
@NullMarked
package org.relnavbench.microbenchmarks;

import org.jspecify.annotations.NullMarked;
