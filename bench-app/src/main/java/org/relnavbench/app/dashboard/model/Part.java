package org.relnavbench.app.dashboard.model;

/** The parts of the bench in the order of the signal, which is also the order in which to look for a cause. */
public enum Part {
    SIMULATOR("Simulator"),
    CHASER("Chaser receiver"),
    TARGET("Target receiver"),
    LINK("Link"),
    NAVIGATOR("Navigator");

    private final String title;

    Part(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
