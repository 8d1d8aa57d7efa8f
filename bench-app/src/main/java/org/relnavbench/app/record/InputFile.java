package org.relnavbench.app.record;

import java.nio.file.Path;

/**
 * A file that a run read.
 *
 * @param name its key in the provenance's inputs
 * @param kept whether the record holds its bytes, or only its hash
 */
public record InputFile(String name, Path path, boolean kept) {}
