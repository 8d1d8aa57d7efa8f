package org.relnavbench.app.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relnavbench.app.settings.Setting;
import org.relnavbench.nav.estimation.Estimator;

/** Reads the {@code navigators} section. It looks at no file or port, as a record is replayed where there are none. */
public final class NavigatorReader {
    /** The keys of which an entry has one. */
    public static final List<String> KINDS = List.of("command", "jar", "tcp", "serial");

    private static final int MOST_NAVIGATORS = 16;
    private static final Pattern NAME = Pattern.compile("(?!null$)[a-z][a-z0-9-]{0,31}");
    private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[^\\s:/\\[\\]]+):(\\d{1,5})");
    private static final int DEFAULT_BAUD = 460_800;
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration DEFAULT_START_TIMEOUT = Duration.ofSeconds(20);
    /** The next second's answer is due by then. */
    private static final Duration LONGEST_DEADLINE = Duration.ofSeconds(1);

    private static final Duration LONGEST_TIMEOUT = Duration.ofHours(1);

    private NavigatorReader() {}

    /** By name, in the order written. */
    public static Map<String, UserNavigator> read(Setting section) {
        if (section.keys().size() > MOST_NAVIGATORS) {
            throw section.error("past the limit of " + MOST_NAVIGATORS + " navigators");
        }
        Map<String, UserNavigator> navigators = new LinkedHashMap<>();
        for (String name : section.keys()) {
            Setting entry = section.get(name);
            navigators.put(name, navigator(entry.checked(() -> usable(name)), entry));
        }
        return Collections.unmodifiableMap(navigators);
    }

    static String usable(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("a name is a letter and up to 31 more letters, digits or hyphens");
        }
        if (Estimator.withLabel(name).isPresent()) {
            throw new IllegalArgumentException("'" + name + "' is a built-in estimator; choose another name");
        }
        return name;
    }

    private static UserNavigator navigator(String name, Setting entry) {
        entry.withKeys(
                "command",
                "jar",
                "tcp",
                "serial",
                "folder",
                "provider",
                "baud",
                "files",
                "deadline",
                "timeout",
                "start-timeout",
                "judged-as");
        Setting deadline = entry.get("deadline");
        Setting judgedAs = entry.get("judged-as");
        return new UserNavigator(
                name,
                endpoint(entry),
                entry.get("files").items().stream().map(Setting::file).toList(),
                deadline.isPresent() ? limit(deadline, LONGEST_DEADLINE, LONGEST_DEADLINE) : null,
                limit(entry.get("timeout"), DEFAULT_TIMEOUT, LONGEST_TIMEOUT),
                limit(entry.get("start-timeout"), DEFAULT_START_TIMEOUT, LONGEST_TIMEOUT),
                judgedAs.isPresent()
                        ? judgedAs.oneOf("estimator", List.of(Estimator.values()), Estimator::label)
                        : null);
    }

    private static Duration limit(Setting setting, Duration fallback, Duration longest) {
        Duration value = setting.duration(fallback);
        if (value.isZero() || value.compareTo(longest) > 0) {
            throw setting.error("must be more than 0s and at most " + longest.toSeconds() + "s");
        }
        return value;
    }

    private static Endpoint endpoint(Setting entry) {
        List<String> kinds =
                KINDS.stream().filter(kind -> entry.get(kind).isPresent()).toList();
        if (kinds.size() != 1) {
            throw entry.error("give exactly one of " + String.join(", ", KINDS));
        }
        Setting place = entry.get(kinds.get(0));
        int baud = (int) entry.get("baud").integer(DEFAULT_BAUD, 300, 12_000_000);
        return switch (kinds.get(0)) {
            case "command" -> new Endpoint.Program(words(place), folder(entry));
            case "jar" ->
                new Endpoint.Plugin(
                        place.file().toAbsolutePath(), entry.get("provider").text(""), folder(entry));
            case "tcp" -> tcp(place);
            default ->
                new Endpoint.Serial(
                        place.text().matches("(?i)COM\\d+")
                                ? place.text()
                                : place.file().toString(),
                        baud);
        };
    }

    /** Where an entry's program runs. */
    public static Path folder(Setting entry) {
        Setting folder = entry.get("folder");
        return (folder.isPresent() ? folder.file() : entry.folder())
                .toAbsolutePath()
                .normalize();
    }

    private static Endpoint tcp(Setting place) {
        Matcher match = HOST_AND_PORT.matcher(place.text().strip());
        int port = match.matches() ? Integer.parseInt(match.group(2)) : 0;
        if (port < 1 || port > 65_535) {
            throw place.error("'" + place.text() + "' is not HOST:PORT");
        }
        return new Endpoint.Tcp(match.group(1), port);
    }

    private static List<String> words(Setting command) {
        List<String> words = command.isList()
                ? command.items().stream().map(Setting::text).toList()
                : command.as(NavigatorReader::split);
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw command.error("name a program");
        }
        return words;
    }

    /** At blanks outside quotes. A backslash is itself, as in a Windows path. */
    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int index = 0; index <= line.length(); index++) {
            char next = index < line.length() ? line.charAt(index) : ' ';
            if (quote == 0 && Character.isWhitespace(next)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
                continue;
            }
            inWord = true;
            if (quote == 0 && "|<>".indexOf(next) >= 0) {
                throw new IllegalArgumentException("no shell reads this command; for '" + next + "' use sh -c \"...\"");
            } else if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
                quote = quote == 0 ? next : 0;
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("a quotation mark is not closed");
        }
        return List.copyOf(words);
    }
}
