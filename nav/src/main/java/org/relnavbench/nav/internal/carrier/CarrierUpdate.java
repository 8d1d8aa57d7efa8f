package org.relnavbench.nav.internal.carrier;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.internal.dynamics.Prediction;

/**
 * The filter's best state at a message's time.
 *
 * @param covariance 9x9, of the state; never modified
 * @param fixed whether validated integers brought it to centimetres
 */
public record CarrierUpdate(Prediction state, SimpleMatrix covariance, boolean fixed, int satellites) {}
