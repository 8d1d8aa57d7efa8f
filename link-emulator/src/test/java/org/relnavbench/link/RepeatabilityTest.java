package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatabilityTest {
    private static final int MESSAGES = 150;
    private static final int BYTES = 16;

    /** 0 has no slots, 1 carries the latest and 2 all. */
    private static LinkProfile.Builder profile(int slots, int faults) {
        return Faults.some(
                slots == 0
                        ? withoutSlots()
                        : LinkProfile.builder().period(seconds(0.01)).slotCarriesAll(slots == 2),
                faults);
    }

    private static Recording send(Recording run, int from, int to) {
        IntStream.range(from, to).forEach(i -> run.link.send(seconds(i * 0.004), new byte[BYTES]));
        return run;
    }

    private static List<MessageFate> accounts(Recording run) {
        run.finish();
        return Recording.byNumber(run.reported);
    }

    private static List<MessageFate> accounts(int slots, int faults, long seed) {
        return accounts(send(new Recording(profile(slots, faults), seed), 0, MESSAGES));
    }

    /** Any mixture does to a message just what its faults do one at a time. */
    @Property(seed = "4", tries = 60)
    void faultsDoNotChangeEachOthersDraws(@ForAll Random random, @ForAll long seed) {
        int slots = random.nextInt(3);
        int mask = random.nextInt(Faults.ALL + 1);
        List<MessageFate> plain = accounts(slots, 0, seed);
        List<MessageFate> mixed = accounts(slots, mask, seed);
        List<List<MessageFate>> singles = IntStream.range(0, Faults.EACH.size())
                .filter(i -> (mask >> i & 1) == 1)
                .mapToObj(i -> accounts(slots, 1 << i, seed))
                .toList();
        for (int i = 0; i < MESSAGES; i++) {
            int number = i;
            List<MessageFate> alone =
                    singles.stream().map(run -> run.get(number)).toList();
            MessageFate fate = mixed.get(i);
            if (fate.fate() == Fate.DELIVERED || fate.fate() == Fate.LOST) {
                assertThat(Sample.lost(fate)).isEqualTo(alone.stream().anyMatch(Sample::lost));
                assertThat(fate.duplicated()).isEqualTo(alone.stream().anyMatch(MessageFate::duplicated));
            }
            if (fate.fate() == Fate.DELIVERED) {
                assertThat(fate.truncated()).isEqualTo(alone.stream().anyMatch(MessageFate::truncated));
                assertThat(fate.truncated()
                                || fate.corrupted() == alone.stream().anyMatch(MessageFate::corrupted))
                        .isTrue();
            }
            if (fate.fate() == Fate.DELIVERED && (mask & (Faults.RATE | Faults.EARLY)) == 0) {
                Duration slot = plain.get(i).dueAt().orElseThrow();
                assertThat(fate.dueAt())
                        .contains(alone.stream()
                                .map(one -> one.dueAt().orElse(slot).minus(slot))
                                .reduce(slot, Duration::plus));
            }
        }
    }

    @Property(seed = "5", tries = 60)
    void theAccountsSayWhatTheReceiverGot(@ForAll Random random, @ForAll long seed) {
        Recording run =
                send(new Recording(profile(random.nextInt(3), random.nextInt(Faults.ALL + 1)), seed), 0, MESSAGES);
        List<MessageFate> fates = accounts(run);
        assertThat(fates.stream().map(fate -> (int) fate.number()).toList())
                .isEqualTo(IntStream.range(0, MESSAGES).boxed().toList());
        Stream<String> claimed = fates.stream()
                .flatMap(fate -> Stream.concat(fate.deliveredAt().stream(), fate.copyDeliveredAt().stream())
                        .map(at -> at + " " + fate.truncated() + " " + fate.corrupted()));
        Stream<String> seen = run.deliveries.stream()
                .map(got -> got.at() + " " + (got.payload().length < BYTES) + " "
                        + !BitSet.valueOf(got.payload()).isEmpty());
        assertThat(claimed.sorted().toList()).isEqualTo(seen.sorted().toList());
        assertThat(run.arrivals()).isSorted();
    }

    @Property(seed = "6", tries = 60)
    void liveChangesRepeatAsATimeline(@ForAll Random random, @ForAll long seed) {
        LinkProfile history =
                profile(random.nextInt(3), random.nextInt(Faults.ALL + 1)).build();
        Recording live = new Recording(history, seed);
        for (int sent = 0; sent < MESSAGES; sent += 30) {
            send(live, sent, sent + 30);
            Duration at = seconds((sent + 30) * 0.004 - 0.001 * random.nextInt(4));
            LinkProfile next = profile(random.nextInt(3), random.nextInt(Faults.ALL + 1))
                    .changeAt(
                            seconds(0.01 * random.nextInt(60)),
                            profile(random.nextInt(3), random.nextInt(Faults.ALL + 1))
                                    .build())
                    .build();
            live.link.change(at, next);
            history = history.followedBy(at, next);
        }
        assertThat(accounts(live)).isEqualTo(accounts(send(new Recording(history, seed), 0, MESSAGES)));
    }

    @Property(seed = "7", tries = 60)
    void theListedOutagesAreThoseThatDropMessages(@ForAll Random random, @ForAll long seed) {
        LinkProfile.Builder builder = withoutSlots().randomOutages(seconds(0.05), seconds(0.02));
        for (int change = 1; change < 6; change++) {
            builder.changeAt(
                    seconds(change * 0.1),
                    profile(0, random.nextInt(8) << 10)
                            .cut(random.nextInt(6) == 0)
                            .build());
        }
        List<Outage> outages = builder.build().outagesUntil(seconds(1), seed);
        for (MessageFate fate : accounts(send(new Recording(builder, seed), 0, MESSAGES))) {
            assertThat(fate.fate() == Fate.OUTAGE)
                    .isEqualTo(outages.stream()
                            .anyMatch(outage -> outage.start().compareTo(fate.sentAt()) <= 0
                                    && fate.sentAt().compareTo(outage.start().plus(outage.duration())) < 0));
        }
    }

    @Test
    void anotherProcessGivesTheSameFatesAndBytes(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path printed = folder.resolve("accounts.txt");
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Faults.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(printed))
                .endsWith(Faults.accounts())
                .contains("lost", "outage", "overflow", "corrupted", "truncated", "reordered", "copy at");
    }
}
