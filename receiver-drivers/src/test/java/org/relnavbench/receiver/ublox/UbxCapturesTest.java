package org.relnavbench.receiver.ublox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.OrekitRinex;
import org.relnavbench.receiver.Records;
import org.relnavbench.receiver.rinex.RinexObservationWriter;
import org.relnavbench.testing.ExternalProgram;
import org.relnavbench.testing.SharedData;

/** Real captures against what RTKLIB's convbin made of them. */
class UbxCapturesTest {
    private static final String CUT_CAPTURE = "captures/ublox/raw_20080526";

    @TempDir
    Path folder;

    static Stream<String> captures() {
        return Stream.concat(withEphemerides(), Stream.of("captures/ublox/gpsd_aek4t", "captures/ublox/gpsd_m8t"));
    }

    static Stream<String> withEphemerides() {
        return Stream.of(
                "captures/ublox/f9p_20230919",
                "captures/ublox/gogps_rawx",
                "captures/ublox/pygnssutils_obsnav",
                CUT_CAPTURE,
                "pairs/ublox_sim/base",
                "pairs/ublox_sim/rover");
    }

    private static Records read(String capture) throws IOException {
        return Records.read(SharedData.path(capture + ".ubx"));
    }

    @ParameterizedTest
    @MethodSource("captures")
    void observationsAreThoseExpectedAndConvertToTheSameDigits(String capture) throws IOException {
        List<ObservationEpoch> expected = OrekitRinex.epochs(SharedData.path(capture + ".expected.obs"));
        List<ObservationEpoch> epochs = read(capture).epochs();
        // convbin carries the cut-off last frame into its second pass and so loses five epochs; see the next test.
        epochs = epochs.subList(capture.equals(CUT_CAPTURE) ? 5 : 0, epochs.size());
        Records.assertSameEpochs(epochs, expected, 0.00051);

        Path converted = folder.resolve("converted.obs");
        try (RinexObservationWriter writer = new RinexObservationWriter(converted, "test")) {
            for (ObservationEpoch epoch : epochs) {
                writer.write(epoch);
            }
        }
        Records.assertSameEpochs(OrekitRinex.epochs(converted), expected, 0);
    }

    @Test
    void convbinFindsAllOurEpochsOnceTheCutOffFrameIsRemoved() throws Exception {
        Files.write(folder.resolve("whole.ubx"), Frames.join(Frames.of(CUT_CAPTURE)));
        ExternalProgram.run(folder, "convbin", "-r", "ubx", "-v", "3.04", "-od", "-os", "-o", "whole.obs", "whole.ubx");
        Records ours = read(CUT_CAPTURE);
        assertThat(ours.epochs()).hasSize(242);
        Records.assertSameEpochs(
                ours.epochs(), Records.read(folder.resolve("whole.obs")).epochs(), 0.00051);
        assertThat(ours.warnings()).singleElement().asString().contains("cut off in the frame at byte 262126");
    }

    @ParameterizedTest
    @MethodSource("withEphemerides")
    void ephemeridesAreThoseExpectedOnceEach(String capture) throws IOException {
        List<Ephemeris> expected =
                Records.read(SharedData.path(capture + ".expected.nav")).ephemerides();
        List<Ephemeris> ours = read(capture).ephemerides();
        assertThat(ours).hasSameSizeAs(expected);
        for (Ephemeris reference : expected) {
            Ephemeris match = ours.stream()
                    .filter(e -> e.prn() == reference.prn()
                            && e.issue().iode() == reference.issue().iode())
                    .findFirst()
                    .orElseThrow();
            if (capture.endsWith("rover") || capture.endsWith("obsnav")) {
                // convbin's second pass starts with the file's last subframe 1 still in hand, and gives its time.
                Records.assertSameEphemeris(match, reference, "issue.transmissionTime");
                assertThat(match.issue().transmissionTime().secondsOfWeek())
                        .isEqualTo(capture.endsWith("rover") ? 518_466 : 138_516);
            } else {
                Records.assertSameEphemeris(match, reference);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("captures")
    void chunkSizeChangesNothing(String capture) throws IOException {
        byte[] bytes = Files.readAllBytes(SharedData.path(capture + ".ubx"));
        UbxDecoder whole = new UbxDecoder(null);
        Records expected = Records.decode(whole, bytes, () -> bytes.length);
        assertThat(expected.all()).isEqualTo(read(capture).all());
        assertThat(whole.counts().checksumErrors()).isZero();
        Random random = new Random(1);
        for (int largest : new int[] {1, 7, 300, 40_000}) {
            UbxDecoder decoder = new UbxDecoder(null);
            assertThat(Records.decode(decoder, bytes, () -> 1 + random.nextInt(largest)))
                    .isEqualTo(expected);
            assertThat(decoder.counts()).isEqualTo(whole.counts());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"f9p_20230919", "gogps_rawx", "pygnssutils_obsnav", "gpsd_m8t"})
    void slipsAndHalfCyclesAreThoseThatConvbinFlags(String name) throws IOException {
        String capture = "captures/ublox/" + name;
        List<Observation> ours = read(capture).observations();
        List<Observation> theirs =
                Records.read(SharedData.path(capture + ".expected.obs")).observations();
        // convbin leaves out noisy carriers that the receiver calls valid, so its flag can come later than ours.
        Set<Integer> awaited = new HashSet<>();
        for (int i = 0; i < theirs.size(); i++) {
            Observation our = ours.get(i);
            Observation their = theirs.get(i);
            if (our.lossOfLock()) {
                awaited.add(our.prn());
            }
            if (their.hasCarrier()) {
                assertThat(our.halfCycleAmbiguous()).as("observation %d", i).isEqualTo(their.halfCycleAmbiguous());
                assertThat(awaited.remove(our.prn())).as("observation %d", i).isEqualTo(their.lossOfLock());
            }
        }
    }
}
