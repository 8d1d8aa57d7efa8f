/** The command line. */
@NullMarked
package org.relnavbench.app.cli;

import org.jspecify.annotations.NullMarked;
