package org.relnavbench.receiver.internal;

/** Remembers each satellite's possible cycle slip until an observation with a carrier has passed it on. */
public final class SlipMemory {
    private long pending;

    public void slipped(int prn) {
        pending |= 1L << prn;
    }

    public void allSlipped() {
        pending = -1;
    }

    /** The loss-of-lock flag for an observation that is about to be handed over. */
    public boolean report(int prn, boolean hasCarrier) {
        boolean slipped = (pending & (1L << prn)) != 0;
        if (hasCarrier) {
            pending &= ~(1L << prn);
        }
        return slipped;
    }
}
