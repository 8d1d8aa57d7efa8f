package org.relnavbench.app.dashboard;

import java.util.Map;

/** JavaFX with no display. */
public final class Headless {
    public static final Map<String, String> PROPERTIES = Map.of(
            "glass.platform", "Monocle",
            "monocle.platform", "Headless",
            "headless.geometry", "1920x1200-32",
            "prism.order", "sw",
            "java.awt.headless", "true",
            "testfx.robot", "glass",
            "testfx.headless", "true");

    private Headless() {}
}
