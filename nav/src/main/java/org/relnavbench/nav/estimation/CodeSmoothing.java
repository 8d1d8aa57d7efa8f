package org.relnavbench.nav.estimation;

/** Where the Hatch filter runs, which also decides the domain in which the receivers are differenced. */
enum CodeSmoothing {
    NONE,
    EACH_RECEIVER,
    DIFFERENCES
}
