package org.relnavbench.app.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Where a run's inputs came from.
 *
 * @param speed as {@code --speed} takes it
 * @param inputs files or bundled names, by what they were used for
 * @param changes settings changed on the command line, as PATH=VALUE
 */
public record Provenance(Source source, String speed, Map<String, String> inputs, List<String> changes) {
    /** What fed the bench. Every result says so, as only hardware qualifies hardware. */
    public enum Source {
        VIRTUAL_RIG,
        RECORDED_FILES;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static String benchVersion() {
        String version = Provenance.class.getPackage().getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}
