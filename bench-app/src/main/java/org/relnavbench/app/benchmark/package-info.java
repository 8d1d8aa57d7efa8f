/** Measures whole commands of the bench beside RTKLIB's, as separate processes on the same files. */
@NullMarked
package org.relnavbench.app.benchmark;

import org.jspecify.annotations.NullMarked;
