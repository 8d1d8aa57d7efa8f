package org.relnavbench.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party test data, read in place from beside the project. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder of the data set. Skips the test if the data set is absent. */
    public static Path path(String relative) {
        Path root = Path.of(System.getProperty("shared.data", "../../shared/data"))
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.isDirectory(root), () -> "needs the test data in " + root);
        return root.resolve(relative);
    }
}
