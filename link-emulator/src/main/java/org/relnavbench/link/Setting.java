package org.relnavbench.link;

/** The key of one value in {@link Settings}. Each fault declares its own, and its values compare with equals. */
record Setting<T>(String name, T standard) {}
