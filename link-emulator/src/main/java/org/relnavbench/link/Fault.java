package org.relnavbench.link;

/**
 * Decides what will happen to a message, as it leaves its slot. Every fault sees every departure before any is dropped,
 * so one that keeps state moves on in the same way whichever other faults are set.
 */
interface Fault {
    void apply(Message message, Settings settings);
}
