package org.relnavbench.app.simulator;

import java.io.IOException;

/** The person at the bench, or whatever speaks for them. */
public interface Operator {
    /** Shows progress or an instruction. */
    void tell(String text);

    void warn(String text);

    /** Shows an instruction, and returns once it has been followed or the operator wants to stop. */
    void ask(String instruction) throws IOException;

    boolean wantsToStop();
}
