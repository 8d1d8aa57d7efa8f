package org.relnavbench.app.scenario;

import org.relnavbench.app.settings.Dimension;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.link.LinkProfile;

/** Reads the {@code link} section. */
final class LinkReader {
    private LinkReader() {}

    static LinkProfile read(Setting link) {
        link.withKeys("period", "latency", "loss", "outages");
        LinkProfile.Builder builder = LinkProfile.builder();
        if (link.get("period").isPresent()) {
            builder.period(link.get("period").duration());
        }
        if (link.get("latency").isPresent()) {
            builder.latency(link.get("latency").duration());
        }
        Setting loss = link.get("loss");
        loss.checked(() -> builder.loss(loss.quantity(Dimension.SHARE, "0")));
        for (Setting outage : link.get("outages").items()) {
            outage.withKeys("start", "duration");
            outage.checked(() -> builder.outage(
                    outage.get("start").duration(), outage.get("duration").duration()));
        }
        return builder.build();
    }
}
