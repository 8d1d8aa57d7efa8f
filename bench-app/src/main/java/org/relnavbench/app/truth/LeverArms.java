package org.relnavbench.app.truth;

import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.fixtures.LeverArm;

/** Reads a {@code lever-arm} section. */
public final class LeverArms {
    private LeverArms() {}

    public static LeverArm read(Setting arm) {
        arm.withKeys("radial", "along-track", "cross-track");
        return arm.checked(() -> new LeverArm(
                arm.get("radial").quantity(Dimension.LENGTH, "0m"),
                arm.get("along-track").quantity(Dimension.LENGTH, "0m"),
                arm.get("cross-track").quantity(Dimension.LENGTH, "0m")));
    }
}
