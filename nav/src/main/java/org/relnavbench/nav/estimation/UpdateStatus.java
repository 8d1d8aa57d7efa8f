package org.relnavbench.nav.estimation;

/** How an update was made. Later releases may add kinds. */
public enum UpdateStatus {
    /** The difference of two stand-alone fixes. */
    POSITION_DOMAIN("position-domain"),
    /** A fit to the differenced ranges of the common satellites. */
    RANGE_DOMAIN("range-domain"),
    /** A carrier-phase update with the ambiguities as real numbers. */
    FLOAT("float"),
    /** A carrier-phase update with enough ambiguities fixed to validated integers to give centimetres or better. */
    FIXED("fixed");

    private final String label;

    UpdateStatus(String label) {
        this.label = label;
    }

    /** The name in result files. */
    public String label() {
        return label;
    }
}
