/** Many runs from one suite: sharing them out, keeping them, and comparing them with earlier ones. */
@NullMarked
package org.relnavbench.app.campaign;

import org.jspecify.annotations.NullMarked;
