package org.relnavbench.app.report;

import org.relnavbench.app.report.page.Cell;
import org.relnavbench.app.report.page.Tone;
import org.relnavbench.app.scoring.Requirement;
import org.relnavbench.app.settings.Dimension;

/** How far a value lies inside its limit. */
public final class Margin {
    public static final String HEADING = "Margin, and limit used";

    private Margin() {}

    /** With a bar for how much of the allowance is used. NaN gives a dash. */
    public static Cell cell(Requirement.Bound bound, double limit, double margin, Dimension dimension) {
        if (Double.isNaN(margin)) {
            return Cell.of("-");
        }
        // A share is held by what it lacks of 100 %.
        double allowed = bound == Requirement.Bound.MAX ? limit : 1 - limit;
        return Cell.of(
                        (margin < 0 ? "−" : margin > 0 ? "+" : "") + Wording.quantity(Math.abs(margin), dimension),
                        margin >= 0 ? Tone.GOOD : Tone.BAD)
                .gauged(allowed > 0 ? 1 - margin / allowed : 1);
    }
}
