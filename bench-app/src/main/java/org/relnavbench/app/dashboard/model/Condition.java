package org.relnavbench.app.dashboard.model;

/** The state of a part in one second. */
public enum Condition {
    RUNNING(Tone.GOOD),
    TRACKING(Tone.GOOD),
    UP(Tone.GOOD),
    SOLVING(Tone.GOOD),
    NOT_USED(Tone.NEUTRAL),
    NO_TRUTH(Tone.NEUTRAL),
    ACQUIRING(Tone.NEUTRAL),
    WAITING(Tone.NEUTRAL),
    IDLE(Tone.NEUTRAL),
    NO_SIGNAL(Tone.CRITICAL, 5, "neither receiver can fix; check the simulator and the RF cables"),
    SILENT(Tone.CRITICAL, 1, "no epochs arrive"),
    NO_FIX(Tone.CRITICAL, 5, "epochs arrive, but give no fix"),
    FEW_SATELLITES(Tone.WARNING, 10, "fewer than 5 satellites"),
    DOWN(Tone.CRITICAL, 2, "down, by a cut or an outage"),
    STARVED(Tone.CRITICAL, 1, "three slots have passed with no intact message"),
    LOSSY(Tone.WARNING, 10, "30 % or more of the recent messages failed"),
    FAILED(Tone.CRITICAL, 1, "a user's navigator has failed"),
    NO_SOLUTION(Tone.CRITICAL, 1, "no solution after the warm-up"),
    COASTING(Tone.WARNING, 5, "coasting on old data"),
    OVERCONFIDENT(Tone.WARNING, 10, "the error exceeds three sigma");

    private final Tone tone;
    private final int persistenceSeconds;
    private final String meaning;

    Condition(Tone tone) {
        this(tone, 0, "");
    }

    Condition(Tone tone, int persistenceSeconds, String meaning) {
        this.tone = tone;
        this.persistenceSeconds = persistenceSeconds;
        this.meaning = meaning;
    }

    public Tone tone() {
        return tone;
    }

    /** How long it must hold before it raises an alarm. */
    int persistenceSeconds() {
        return persistenceSeconds;
    }

    String describe(Part part) {
        return part.title() + ": " + meaning;
    }

    public String word() {
        return name().replace('_', ' ');
    }
}
