package org.relnavbench.receiver.rinex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.OrekitRinex;
import org.relnavbench.receiver.Records;
import org.relnavbench.testing.ExternalProgram;
import org.relnavbench.testing.SharedData;

class RinexWritersTest {
    private static final GpsTime START = GpsTime.parse("2024-03-20T00:00:00");

    @TempDir
    Path folder;

    private static Path writeEpochs(Path file, List<ObservationEpoch> epochs) throws IOException {
        try (RinexObservationWriter writer = new RinexObservationWriter(file, "Zürich\nroof " + "x".repeat(80))) {
            for (ObservationEpoch epoch : epochs) {
                writer.write(epoch);
            }
        }
        return file;
    }

    private Path writeEphemerides(List<Ephemeris> ephemerides) throws IOException {
        Path file = folder.resolve("ours.nav");
        try (RinexNavigationWriter writer = new RinexNavigationWriter(file)) {
            for (Ephemeris ephemeris : ephemerides) {
                writer.write(ephemeris);
            }
        }
        return file;
    }

    private static ObservationEpoch epoch(double second, double carrier, double doppler) {
        return new ObservationEpoch(
                START.plusSeconds(second), List.of(new Observation(5, 2.1e7, carrier, doppler, 45, false, false)));
    }

    private List<String> rtklibPositions(Path observations, Path navigation) throws Exception {
        ExternalProgram.run(folder, "rnx2rtkp", "-p", "0", "-e", "-o", "out.pos", observations, navigation);
        return Files.readAllLines(folder.resolve("out.pos")).stream()
                .filter(line -> !line.startsWith("%"))
                .toList();
    }

    @Test
    void rtklibFindsTheSamePositionsInOurCopyAsInTheOriginal() throws Exception {
        Path observations = SharedData.path("pairs/rinex_gsi/07590920.05o");
        Path navigation = SharedData.path("pairs/rinex_gsi/07590920.05n");
        List<String> ours = rtklibPositions(
                writeEpochs(
                        folder.resolve("ours.obs"), Records.read(observations).epochs()),
                writeEphemerides(Records.read(navigation).ephemerides()));
        assertThat(ours).hasSizeGreaterThan(100).isEqualTo(rtklibPositions(observations, navigation));
    }

    @Test
    void orekitReadsBackWhatWasWritten() throws IOException {
        Records capture = Records.read(SharedData.path("captures/ublox/raw_20080526.ubx"));
        List<ObservationEpoch> epochs = new ArrayList<>(capture.epochs());
        epochs.add(1, new ObservationEpoch(epochs.get(0).timeTag().plusSeconds(0.5), List.of()));
        Path file = writeEpochs(folder.resolve("ours.obs"), epochs);
        Records.assertSameEpochs(OrekitRinex.epochs(file), capture.epochs(), 0.00051);
        assertThat(Records.read(file).observations())
                .extracting(o -> o.lossOfLock() + " " + o.halfCycleAmbiguous())
                .isEqualTo(capture.observations().stream()
                        .map(o -> o.lossOfLock() + " " + o.halfCycleAmbiguous())
                        .toList());

        Comparator<Ephemeris> byPrn = Comparator.comparingInt(Ephemeris::prn);
        List<Ephemeris> written = capture.ephemerides().stream().sorted(byPrn).toList();
        List<Ephemeris> back = OrekitRinex.ephemerides(writeEphemerides(written)).stream()
                .sorted(byPrn)
                .toList();
        assertThat(back).hasSize(18);
        for (int i = 0; i < written.size(); i++) {
            Records.assertSameEphemeris(back.get(i), written.get(i), "issue.codesOnL2", "issue.l2PDataFlag");
        }
    }

    @Test
    void dayOfEphemeridesAcrossAWeekSurvivesUnchanged() throws IOException {
        List<Ephemeris> original =
                Records.read(SharedData.path("pairs/rinex_gsi/07590920.05n")).ephemerides();
        assertThat(Records.read(writeEphemerides(original)).ephemerides()).isEqualTo(original);
    }

    @Test
    void headerHoldsTheFirstEpochAndAHarmlessMarker() throws IOException {
        List<String> lines =
                Files.readAllLines(writeEpochs(folder.resolve("a.obs"), List.of(epoch(59.99999996, -0.25, 1))));
        assertThat(lines)
                .contains(
                        "Z_rich_roof " + "x".repeat(48) + "MARKER NAME         ",
                        "  2024     3    20     0     1    0.0000000     GPS         TIME OF FIRST OBS   ")
                .endsWith(
                        "> 2024 03 20 00 01  0.0000000  0  1",
                        "G05  21000000.000          -0.250           1.000          45.000  ");
    }

    @Test
    void carrierTooLongForItsFieldIsWrappedAndFlagged() throws IOException {
        Path file = writeEpochs(
                folder.resolve("a.obs"),
                List.of(epoch(0, -999_999_990.5, 1), epoch(1, -1_000_000_010.5, 1e30), epoch(2, -1_000_000_030.5, 1)));
        assertThat(Records.read(file).observations())
                .extracting(o -> o.carrierCycles() + " " + o.lossOfLock() + " " + o.hasDoppler())
                .containsExactly("-9.999999905E8 false true", "-10.5 true false", "-30.5 false true");
    }

    @Property(seed = "5", tries = 20)
    void valuesAreRoundedExactly(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<ObservationEpoch> epochs = new ArrayList<>();
        List<Double> expected = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            double nearTie = (random.nextLong() % 900_000_000_000L + 0.5) / 1000;
            double value = i % 2 == 0 ? nearTie : random.nextInt() / 16.0;
            epochs.add(epoch(i, value, 1));
            expected.add(
                    new BigDecimal(value).setScale(3, RoundingMode.HALF_EVEN).doubleValue());
        }
        Path file = Files.createTempFile("rounding", ".obs");
        try {
            assertThat(Records.read(writeEpochs(file, epochs)).observations())
                    .extracting(Observation::carrierCycles)
                    .isEqualTo(expected);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void fileWithNoRecordStillHasAHeader() throws IOException {
        assertThat(OrekitRinex.ephemerides(writeEphemerides(List.of()))).isEmpty();
        assertThat(OrekitRinex.epochs(writeEpochs(folder.resolve("a.obs"), List.of())))
                .isEmpty();
    }

    @Test
    void unwritablePathIsNamed() {
        Path file = folder.resolve("absent/out.nav");
        assertThatThrownBy(() -> new RinexNavigationWriter(file))
                .hasMessage("cannot write " + file + ": no such file or folder");
    }
}
