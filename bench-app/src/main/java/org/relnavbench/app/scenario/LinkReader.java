package org.relnavbench.app.scenario;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.link.LinkProfile;

/** Reads the {@code link} section. */
public final class LinkReader {
    private static final int MOST_CHANGES = 10_000;
    private static final int MOST_OUTAGES = 1_000_000;

    private LinkReader() {}

    public static LinkProfile read(Setting link) {
        link.withKeys(keysAnd("timeline"));
        LinkProfile first = changed(LinkProfile.builder(), link);
        List<Setting> changes = link.get("timeline").items();
        if (changes.size() > MOST_CHANGES) {
            throw link.get("timeline").error("past the limit of " + MOST_CHANGES + " changes");
        }
        LinkProfile.Builder whole = first.toBuilderAt(Duration.ZERO);
        LinkProfile inForce = first;
        Duration previous = Duration.ofNanos(-1);
        long outages = first.outages().size();
        for (Setting change : changes) {
            Duration at = change.withKeys(keysAnd("at")).get("at").duration();
            if (at.compareTo(previous) <= 0) {
                throw change.get("at").error("must be later than the change before it");
            }
            inForce = changed(inForce.toBuilderAt(Duration.ZERO), change);
            outages += inForce.outages().size();
            if (outages > MOST_OUTAGES) {
                throw change.error("past the limit of " + MOST_OUTAGES + " outages, counted again at each change");
            }
            whole.changeAt(at, inForce);
            previous = at;
        }
        return link.checked(whole::build);
    }

    private static String[] keysAnd(String other) {
        return Stream.concat(LinkKeys.names().stream(), Stream.of(other)).toArray(String[]::new);
    }

    /** Each key that is written replaces that fault whole; one with no value puts its default back. */
    static LinkProfile changed(LinkProfile.Builder builder, Setting section) {
        for (String key : section.keys()) {
            if (LinkKeys.names().contains(key)) {
                LinkKeys.apply(key, section.get(key), builder);
            }
        }
        return section.checked(builder::build);
    }
}
