package org.relnavbench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignOnRigTest {
    @Test
    void runsFollowOneAnotherOnTheSameDevices(@TempDir Path folder) throws IOException {
        Path suite = Files.writeString(folder.resolve("suite.yaml"), """
                scenarios: [kardsat-far]
                estimators: [rd-hatch]
                set: {duration: 90s, warm-up: 60s}
                link: {period: 0s, latency: 0s}
                requirements: [{metric: position-rms, max: 2m}]
                cases: [{name: fair}, {name: tight, requirements: [{metric: position-rms, max: 1mm}]}]
                """);
        try (TestLab lab = new TestLab(folder, "spirent", TestLab.FAST)) {
            Object rig = lab.arguments("campaign").get(3);
            assertThat(Invocation.bench("campaign", suite, "--rig", rig, "--out", lab.out())
                            .expect(1)
                            .out())
                    .contains("--rig " + rig, "Verdict: FAIL (virtual rig)");
            assertThat(Invocation.rows(lab.out().resolve("campaign.csv")))
                    .extracting(row -> row.get("verdict"))
                    .containsExactly("PASS", "FAIL");
            assertThat(Invocation.bench("campaign", suite, "--out", lab.out())
                            .expect(2)
                            .err())
                    .contains("another rig");
        }
    }
}
