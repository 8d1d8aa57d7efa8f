package org.relnavbench.nav.estimation;

/**
 * How a plug-in offers its navigator to the bench. An implementation is public, has a public constructor without
 * parameters, and is named in its jar's {@code META-INF/services/org.relnavbench.nav.estimation.NavigatorProvider}.
 */
public interface NavigatorProvider {
    /** One that has seen no input. */
    Navigator newNavigator();

    /** The software's name and version, on one line. It goes into the results of each run. */
    default String identity() {
        return getClass().getName();
    }
}
