/** A run from its set-up to its closing files, for the command line, campaigns and the dashboard alike. */
@NullMarked
package org.relnavbench.app.session;

import org.jspecify.annotations.NullMarked;
