package org.relnavbench.app.dashboard.model;

import java.util.Locale;

/** The pages of the window. */
public enum View {
    SETUP("Setup"),
    OVERVIEW("Overview"),
    GEOMETRY("Geometry"),
    EVENTS("Events"),
    CAMPAIGN("Campaign");

    private final String title;

    View(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
