/** run.db: all that a run was given and all that its navigators answered, under one hash. docs/records.md has the format. */
@NullMarked
package org.relnavbench.app.record;

import org.jspecify.annotations.NullMarked;
