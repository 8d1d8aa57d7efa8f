import java.time.Duration;
import org.relnavbench.link.LinkProfile;
import org.relnavbench.link.VirtualLink;

/** link-emulator: a message a second, over a link that takes 200 ms and is out from 3 s to 6 s. */
public class ImpairMessages {
    public static void main(String[] arguments) {
        LinkProfile profile = LinkProfile.builder()
                .period(Duration.ZERO)
                .latency(Duration.ofMillis(200))
                .outage(Duration.ofSeconds(3), Duration.ofSeconds(3))
                .build();
        try (VirtualLink link = new VirtualLink(
                profile,
                1,
                (arrival, payload) -> System.out.println(payload[0] + " arrives at " + arrival.toMillis() + " ms"),
                fate -> System.out.println(fate.number() + " " + fate.fate()))) {
            for (byte second = 0; second < 8; second++) {
                link.send(Duration.ofSeconds(second), new byte[] {second});
            }
            link.advanceTo(Duration.ofSeconds(10));
        }
    }
}
