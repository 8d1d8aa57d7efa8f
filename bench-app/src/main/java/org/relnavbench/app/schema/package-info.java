/** JSON Schemas of the settings files, for editors. The readers alone decide what is valid. */
@NullMarked
package org.relnavbench.app.schema;

import org.jspecify.annotations.NullMarked;
