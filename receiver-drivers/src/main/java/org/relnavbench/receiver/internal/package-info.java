/** Parts shared by the protocols and file formats. Not for use outside this module. */
@NullMarked
package org.relnavbench.receiver.internal;

import org.jspecify.annotations.NullMarked;
