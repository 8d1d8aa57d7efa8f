package org.relnavbench.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompilerPauseTest {
    /** It fails in silence by design, so a change in Java would otherwise go unseen. */
    @Test
    void thisJavaTakesTheDirective() {
        try (CompilerPause pause = new CompilerPause(true)) {
            assertThat(pause.isHeld()).isTrue();
        }
    }
}
