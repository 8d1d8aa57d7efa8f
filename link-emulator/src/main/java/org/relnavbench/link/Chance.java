package org.relnavbench.link;

/** How often a fault strikes, and how much that depends on the departure before. */
record Chance(double probability, double correlation) {
    static final Chance NEVER = new Chance(0, 0);

    static Chance of(String name, double probability, double correlation) {
        return new Chance(Checks.probability(name, probability), Checks.correlation(name, correlation));
    }

    @Override
    public String toString() {
        return probability + (correlation == 0 ? "" : " with correlation " + correlation);
    }
}
