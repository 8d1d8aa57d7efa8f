package org.relnavbench.app.truth;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.Spelling;
import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.fixtures.EarthFrames;
import org.relnavbench.fixtures.LeverArm;
import org.relnavbench.nav.gps.GpsTime;

/** Answers what a file leaves open from the user's keys, and asks for a key that is missing. For one reading. */
final class OpenPoints {
    static final List<String> KEYS =
            List.of("frame", "time-scale", "units", "start", "vehicle", "antenna", "lever-arm", "earth-orientation");

    private static final String ORIENTATION = "earth-orientation";
    private static final String ORIENTATION_FORM =
            "the IERS values of its first day, as in {ut1-utc: -0.44s, pole-x: -0.14arcsec, pole-y: 0.33arcsec}";

    private final Path file;
    private final Setting keys;
    private final @Nullable GpsTime defaultStart;
    private final boolean needsOrientation;
    private final Set<String> used = new HashSet<>();

    OpenPoints(Path file, Setting keys, @Nullable GpsTime defaultStart, boolean needsOrientation) {
        this.file = file;
        this.keys = keys;
        this.defaultStart = defaultStart;
        this.needsOrientation = needsOrientation;
    }

    Path file() {
        return file;
    }

    BadInputException error(String cause) {
        return new BadInputException(file.toString(), cause);
    }

    boolean has(String key) {
        return keys.get(key).isPresent();
    }

    private Setting use(String key) {
        used.add(key);
        return keys.get(key);
    }

    /** The file's own answer, which the key may repeat but not contradict; else the key's. */
    private <T> T settle(String key, @Nullable T stated, Function<Setting, T> reader, String question) {
        Setting setting = use(key);
        if (!setting.isPresent()) {
            if (stated == null) {
                throw setting.error(file + " " + question);
            }
            return stated;
        }
        T given = reader.apply(setting);
        if (stated != null && !stated.equals(given)) {
            throw setting.error("'" + setting.text() + "' contradicts " + file + ", which says " + stated);
        }
        return given;
    }

    Axes axes(@Nullable Axes stated) {
        return settle(
                "frame",
                stated,
                OpenPoints::axesOf,
                "does not say which frame it is in; set this key to ecef, eme2000, gcrf or teme");
    }

    /** For a file that names its frame, perhaps by a name of the user's own. */
    Axes axesNamed(String name) {
        return settle(
                "frame",
                Axes.named(name),
                OpenPoints::axesOf,
                "is in the frame '" + name + "', which is not known; "
                        + "if it is the same as ecef, eme2000, gcrf or teme, set this key to that");
    }

    private static Axes axesOf(Setting setting) {
        Axes axes = Axes.named(setting.text());
        return axes != null ? axes : setting.oneOf("frame", List.of(Axes.values()), Axes::label);
    }

    Scale scale(@Nullable Scale stated) {
        return settle(
                "time-scale",
                stated,
                setting -> setting.oneOf("time scale", List.of(Scale.values()), Scale::label),
                "does not say which time scale it is in; set this key to gps, utc, tai, tt, tdb or a1");
    }

    /** Metres in the file's unit of length. */
    double meters(@Nullable String stated) {
        String unit = settle(
                "units",
                stated,
                setting -> setting.oneOf("unit", List.of("m", "km"), Function.identity()),
                "does not say which units it is in; set this key to m or km");
        return unit.equals("km") ? 1e3 : 1;
    }

    /** The time from which the file counts. */
    GpsTime start(@Nullable GpsTime stated) {
        return settle(
                "start",
                stated != null || has("start") ? stated : defaultStart,
                setting -> setting.as(scale(has("time-scale") ? null : Scale.GPS)::parse),
                "counts seconds but does not say from when; set this key to the GPS time of its second 0, "
                        + "as in 2024-03-20T00:00:00");
    }

    String vehicle(Collection<String> names) {
        return choice("vehicle", names);
    }

    /** One of the things that the file holds. */
    String choice(String key, Collection<String> names) {
        Setting setting = use(key);
        if (setting.isPresent()) {
            return setting.oneOf(key, names, Spelling::normal);
        }
        if (names.size() != 1) {
            throw names.isEmpty()
                    ? error("there are no rows below the header")
                    : setting.error(file + " holds more than one; set this key to one of " + String.join(", ", names));
        }
        return names.iterator().next();
    }

    LeverArm leverArm() {
        Setting arm = use("lever-arm").withKeys("radial", "along-track", "cross-track");
        return arm.checked(() -> new LeverArm(
                arm.get("radial").quantity(Dimension.LENGTH, "0m"),
                arm.get("along-track").quantity(Dimension.LENGTH, "0m"),
                arm.get("cross-track").quantity(Dimension.LENGTH, "0m")));
    }

    EarthFrames.@Nullable Orientation orientation() {
        Setting setting = use(ORIENTATION);
        if (setting.isSection()) {
            setting.withKeys("ut1-utc", "pole-x", "pole-y");
            return setting.checked(() -> new EarthFrames.Orientation(
                    setting.get("ut1-utc").quantity(Dimension.TIME),
                    setting.get("pole-x").quantity(Dimension.ANGLE),
                    setting.get("pole-y").quantity(Dimension.ANGLE)));
        }
        if (!Spelling.normal(setting.text(needsOrientation ? "" : "none")).equals("none")) {
            throw setting.error(file + " is in an inertial frame, and the way to ECEF depends on the Earth's "
                    + "orientation; set this key to " + ORIENTATION_FORM + ", or to none if the simulator used none");
        }
        return null;
    }

    /** Two files that start on either side of a leap second would otherwise be turned 465 m against each other. */
    void requireOrientationAcrossLeap() {
        if (!keys.get(ORIENTATION).isSection()) {
            throw keys.get(ORIENTATION)
                    .error(file + " spans a leap second, so UTC cannot stand in for UT1; set this key to "
                            + ORIENTATION_FORM);
        }
    }

    /** A key that changed nothing must not seem to have been obeyed. */
    void requireAllUsed() {
        for (String key : KEYS) {
            if (has(key) && !used.contains(key)) {
                throw keys.get(key).error("does not apply to " + file + "; leave it out");
            }
        }
    }
}
