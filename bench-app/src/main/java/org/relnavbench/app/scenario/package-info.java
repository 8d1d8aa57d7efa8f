/** What is flown, how the link behaves and what must hold. */
@NullMarked
package org.relnavbench.app.scenario;

import org.jspecify.annotations.NullMarked;
