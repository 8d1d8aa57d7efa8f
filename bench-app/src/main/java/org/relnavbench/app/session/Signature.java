package org.relnavbench.app.session;

import org.jspecify.annotations.Nullable;

/** Who runs a test, and on what. Either may be left out. */
public record Signature(@Nullable String operator, @Nullable String unitUnderTest) {
    public static final Signature NONE = new Signature(null, null);
}
