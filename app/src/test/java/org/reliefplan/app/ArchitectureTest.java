package org.reliefplan.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.reliefplan");

    private static void onlyIn(String home, String... used) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    private static void never(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    @Test
    void theSolversStayInTheirModules() {
        onlyIn("org.reliefplan.constraints..", "ai.timefold..");
        onlyIn("org.reliefplan.constraints.engine", "ai.timefold..impl..");
        onlyIn("org.reliefplan.exact.mip", "com.google.ortools..");
    }

    @Test
    void onlyTheWorkerProcessReachesNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.reliefplan.exact..")
                .and()
                .haveNameNotMatching(".*\\.ExactWorker(\\$.*)?")
                .should()
                .dependOnClassesThat(resideInAPackage("org.reliefplan.exact..").and(not(simpleName("WholePrograms"))))
                .check(CLASSES);
    }

    @Test
    void dependenciesRunOneWay() {
        never("org.reliefplan.domain..", "org.reliefplan.constraints..", "org.reliefplan.planner..");
        never(
                "org.reliefplan.linear..",
                "org.reliefplan.constraints..",
                "org.reliefplan.exact..",
                "org.reliefplan.planner..");
        never("org.reliefplan.exact..", "org.reliefplan.constraints..", "org.reliefplan.planner..");
        never("org.reliefplan.constraints..", "org.reliefplan.planner..");
    }

    @Test
    void theCommandLineUsesOnlyThePublicApi() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith("org.reliefplan.app"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(name -> name.startsWith("org.reliefplan"))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "org.reliefplan.app", "org.reliefplan.app.web", "org.reliefplan.planner.api");
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.reliefplan.planner.api"))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(type -> type.getPackageName())
                        .filter(name -> !name.startsWith("java"))
                        .distinct())
                .containsExactly("org.reliefplan.planner.api");
    }
}
