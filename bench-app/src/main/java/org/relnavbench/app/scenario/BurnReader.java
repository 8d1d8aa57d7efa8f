package org.relnavbench.app.scenario;

import static org.relnavbench.app.settings.Dimension.ANGLE;
import static org.relnavbench.app.settings.Dimension.LENGTH;
import static org.relnavbench.app.settings.Dimension.SHARE;
import static org.relnavbench.app.settings.Dimension.SPEED;

import java.util.List;
import java.util.stream.Stream;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.fixtures.Burn;

/** Reads a spacecraft's burns. */
final class BurnReader {
    private BurnReader() {}

    static List<Burn> ofChaser(Setting burns) {
        return burns.items().stream()
                .map(burn -> read(burn, burn.get("announced").flag(true)))
                .toList();
    }

    static List<Burn> ofTarget(Setting burns) {
        for (Setting burn : burns.items()) {
            if (burn.get("announced").flag(false)) {
                throw burn.get("announced").error("the navigators are never told of the target's burns");
            }
            if (burn.get("aim").isPresent() || burn.get("hold-until").isPresent()) {
                throw burn.error("only the chaser can aim or hold; give the target a delta-v");
            }
        }
        return burns.items().stream().map(burn -> read(burn, false)).toList();
    }

    private static Burn read(Setting burn, boolean announced) {
        burn.withKeys(
                "start", "duration", "delta-v", "aim", "hold-until", "size-error", "direction-error", "announced");
        return burn.checked(() -> new Burn(
                burn.get("start").duration(),
                burn.get("duration").duration(),
                goal(burn),
                burn.get("size-error").quantity(SHARE, "2%"),
                burn.get("direction-error").quantity(ANGLE, "1deg"),
                announced));
    }

    private static Burn.Goal goal(Setting burn) {
        Setting deltaV = burn.get("delta-v").withKeys("radial", "along-track", "cross-track");
        Setting aim = burn.get("aim").withKeys("radial", "along-track", "cross-track", "at");
        Setting hold = burn.get("hold-until");
        if (Stream.of(deltaV, aim, hold).filter(Setting::isPresent).count() != 1) {
            throw burn.error("a burn needs exactly one of delta-v, aim and hold-until");
        }
        if (hold.isPresent()) {
            return new Burn.Hold(hold.duration());
        }
        return aim.isPresent()
                ? new Burn.Aim(
                        aim.get("radial").quantity(LENGTH, "0m"),
                        aim.get("along-track").quantity(LENGTH, "0m"),
                        aim.get("cross-track").quantity(LENGTH, "0m"),
                        aim.get("at").duration())
                : new Burn.DeltaV(
                        deltaV.get("radial").quantity(SPEED, "0m/s"),
                        deltaV.get("along-track").quantity(SPEED, "0m/s"),
                        deltaV.get("cross-track").quantity(SPEED, "0m/s"));
    }
}
