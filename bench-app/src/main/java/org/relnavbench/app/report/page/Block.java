package org.relnavbench.app.report.page;

import org.jspecify.annotations.Nullable;

/** A part of a page. All of its texts are plain, and are escaped when it is written. */
public sealed interface Block
        permits Block.Banner,
                Block.Notice,
                Block.Text,
                Block.Heading,
                Block.Command,
                Block.SignOff,
                Facts,
                Grid,
                Figure {
    /** The verdict, beside the kind of rig that it holds for. */
    record Banner(
            String label, String verdict, Tone tone, String reason, String rigLabel, String rig, String rigMeaning)
            implements Block {}

    /** What must not be overlooked. */
    record Notice(Tone tone, String title, String text) implements Block {}

    /** A paragraph. */
    record Text(String text) implements Block {}

    /** Within a section. */
    record Heading(@Nullable String id, String text) implements Block {}

    /** For a shell. */
    record Command(String text) implements Block {}

    /** Room for names, dates and signatures, under what they attest. */
    record SignOff(String statement) implements Block {}
}
