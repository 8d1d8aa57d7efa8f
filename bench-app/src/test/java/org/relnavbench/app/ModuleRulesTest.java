package org.relnavbench.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the module table of docs/architecture.md. */
class ModuleRulesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.relnavbench");

    private static void mayUseOnly(String module, String... others) {
        String[] allowed = Stream.concat(Stream.of(module, "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void navUsesOnlyEjml() {
        mayUseOnly("org.relnavbench.nav..", "org.ejml..");
    }

    @Test
    void valueTypesHoldNoGeometry() {
        mayUseOnly("org.relnavbench.nav.gps");
    }

    @Test
    void driversUseNavSerialPortsAndOrekit() {
        mayUseOnly(
                "org.relnavbench.receiver..",
                "org.relnavbench.nav..",
                "com.fazecast..",
                "org.orekit..",
                "org.hipparchus..");
    }

    @Test
    void linkEmulatorKnowsNothingOfGps() {
        mayUseOnly("org.relnavbench.link..", "io.netty..");
    }

    @Test
    void fixturesShareOnlyValueTypesWithNav() {
        mayUseOnly(
                "org.relnavbench.fixtures..",
                "org.relnavbench.nav.gps",
                "org.relnavbench.receiver..",
                "org.orekit..",
                "org.hipparchus..",
                "com.fasterxml.jackson..",
                "com.sun.jna..");
    }

    @Test
    void navHasNoInputOutputThreadsOrRandomNumbers() {
        noClasses()
                .that()
                .resideInAPackage("org.relnavbench.nav..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(io|net|nio\\.file|nio\\.channels|util\\.concurrent|util\\.random)\\..*"
                        + "|java\\..*(Random|Thread|Timer|Clock)")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .check(PRODUCT);
    }

    @Test
    void onlyTheApplicationReadsTheCalendar() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.relnavbench.app..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the target reads the date",
                        call -> call.getTarget()
                                .getFullName()
                                .matches("java\\.time\\.\\w+\\.now\\(.*|java\\.lang\\.System\\.currentTimeMillis.*")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.relnavbench.app.dashboard", "org.relnavbench.app.dashboard.plot")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.relnavbench.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as("%s is @NullMarked", type.getPackageName())
                        .isTrue());
    }
}
