package org.relnavbench.link;

/** From a start up to but not including an end. */
record Span(long startNanos, long endNanos) {
    static final Span NEVER = new Span(Long.MAX_VALUE, Long.MAX_VALUE);
    static final Span ALWAYS = new Span(0, Long.MAX_VALUE);

    Span orEarlier(Span other) {
        return other.startNanos < startNanos ? other : this;
    }
}
