/** Reads recorded files of any supported format. */
@NullMarked
package org.relnavbench.receiver.recording;

import org.jspecify.annotations.NullMarked;
