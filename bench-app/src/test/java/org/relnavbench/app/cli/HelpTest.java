package org.relnavbench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.app.cli.Invocation.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relnavbench.testing.ExternalProgram;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

    static Set<String> commands() {
        return Bench.withEveryCommand().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandsHelpHasExamplesThatItAccepts(String command) {
        String help = bench(command, "--help").expect(0).out();
        List<String> examples = help.replaceAll("\\\\\\R", " ")
                .lines()
                .filter(line -> line.startsWith("  bench " + command))
                .toList();

        assertThat(help)
                .contains("Usage: bench " + command, "Exit status")
                .doesNotContain("bench run kardsat-far\n  bench solve");
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Bench.withEveryCommand()
                    .parseArgs(WORD.matcher(example.replaceFirst(" [>|#] .*", ""))
                            .results()
                            .skip(1)
                            .map(word -> word.group().replace("'", ""))
                            .toArray(String[]::new));
        }
        assertThat(bench("--help").out()).containsPattern("(?m)^  " + command + " ");
    }

    @Test
    void aMisspeltCommandIsPutRight() {
        assertThat(bench("campain").expect(2).err()).contains("Did you mean: bench campaign");
    }

    @Test
    void bashCompletesCommandsOptionsAndBundledNames(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("completion"), bench("completion").expect(0).out());
        String tab = """
                source ./completion
                tab() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*" COMPREPLY=()
                  _complete_bench 2>/dev/null
                  echo ${COMPREPLY[*]}
                }
                tab bench camp; tab bench solve --chaser-t; tab bench run kardsat-f; tab bench campaign link-r
                """;

        assertThat(ExternalProgram.run(folder, "bash", "-c", tab).lines())
                .containsExactly("campaign", "--chaser-truth", "kardsat-far", "link-regression");
    }
}
