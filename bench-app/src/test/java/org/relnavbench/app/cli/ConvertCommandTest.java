package org.relnavbench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relnavbench.app.cli.Invocation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relnavbench.testing.ExternalProgram;
import org.relnavbench.testing.SharedData;

class ConvertCommandTest {
    @TempDir
    private Path temporary;

    private double[] coordinates(Object observations, Object navigation) throws IOException, InterruptedException {
        ExternalProgram.run(temporary, "rnx2rtkp", "-p", "0", "-e", "-o", "out.pos", observations, navigation);
        return Files.readAllLines(temporary.resolve("out.pos")).stream()
                .filter(line -> !line.startsWith("%"))
                .flatMap(line -> Stream.of(line.split(" +")).skip(2).limit(3))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void rtklibGetsTheSamePositionsFromOurRinexAsFromItsOwn() throws IOException, InterruptedException {
        Path folder = SharedData.path("pairs/ublox_sim");
        Path observations = temporary.resolve("a.obs");
        Path navigation = temporary.resolve("a.nav");
        assertThat(bench("convert", folder.resolve("base.ubx"), "--obs", observations, "--nav", navigation)
                        .expect(0)
                        .out())
                .contains("282 epochs");
        assertThat(coordinates(observations, navigation))
                .hasSize(3 * 282)
                .containsExactly(
                        coordinates(folder.resolve("base.expected.obs"), folder.resolve("base.expected.nav")),
                        within(0.001));
    }

    @Test
    void aFailureLeavesEveryFileAsItWas() throws IOException {
        Path capture = Files.copy(SharedData.path("captures/ublox/gpsd_m8t.ubx"), temporary.resolve("a.ubx"));
        Path old = Files.writeString(temporary.resolve("old.nav"), "mine");
        assertThat(bench("convert", capture, "--obs", temporary.resolve("./a.ubx"))
                        .expect(2)
                        .err())
                .contains("named twice");
        assertThat(bench("convert", capture, "--nav", old).expect(2).err()).contains("holds no GPS ephemeris");
        assertThat(bench("convert", capture, "--obs", temporary.resolve("no/such.obs"))
                        .expect(2)
                        .err())
                .contains("such.obs");
        assertThat(capture).hasSameBinaryContentAs(SharedData.path("captures/ublox/gpsd_m8t.ubx"));
        assertThat(old).hasContent("mine");
        assertThat(temporary.toFile().list()).containsExactlyInAnyOrder("a.ubx", "old.nav");
    }
}
