/** What every receiver protocol has in common. */
@NullMarked
package org.relnavbench.receiver;

import org.jspecify.annotations.NullMarked;
