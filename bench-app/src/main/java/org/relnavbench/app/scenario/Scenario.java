package org.relnavbench.app.scenario;

import org.relnavbench.fixtures.RigSettings;

/** A test plan and the flight that it is run on. */
public record Scenario(String description, TestPlan plan, RigSettings flight) {}
