/** Run control of RF signal simulators. */
@NullMarked
package org.relnavbench.app.simulator;

import org.jspecify.annotations.NullMarked;
