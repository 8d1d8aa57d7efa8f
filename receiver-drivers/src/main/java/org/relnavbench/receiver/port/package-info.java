/** Serial and TCP connections to receivers. */
@NullMarked
package org.relnavbench.receiver.port;

import org.jspecify.annotations.NullMarked;
