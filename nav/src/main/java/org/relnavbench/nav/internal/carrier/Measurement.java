package org.relnavbench.nav.internal.carrier;

import java.util.List;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

/** A single difference, as a measurement of a weighted sum of the filter's unknowns. */
record Measurement(Observable observable, int prn, List<Term<Unknown>> terms, double value, double variance) {}
