package org.relnavbench.app.rig;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.Spelling;

/** The commented rig files that come with the bench. Each begins with a line that says what it is. */
public final class ExampleRigs {
    private static final List<String> NAMES =
            List.of("ublox", "novatel", "skytraq", "septentrio", "rtcm3", "skydel", "spirent", "rohde-schwarz");

    private ExampleRigs() {}

    public static List<String> names() {
        return NAMES;
    }

    /** The YAML of one of {@link #names}. */
    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new BadInputException(Spelling.unknown("example rig", name, NAMES));
        }
        try (InputStream stream = Objects.requireNonNull(ExampleRigs.class.getResourceAsStream(name + ".yaml"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String description(String name) {
        return text(name).lines().findFirst().orElseThrow().substring("# ".length());
    }
}
