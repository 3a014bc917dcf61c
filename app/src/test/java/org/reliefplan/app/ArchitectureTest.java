package org.reliefplan.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
        assertThat(callers("org.reliefplan.planner.solve.ModelDefinition", "prove"))
                .containsExactly("Provers");
        assertThat(callers("org.reliefplan.planner.solve.Provers", "run"))
                .isSubsetOf("Task", "ExactRehearsal")
                .isNotEmpty();
        noClasses()
                .that()
                .resideOutsideOfPackage("org.reliefplan.exact..")
                .and()
                .haveNameNotMatching(".*(Definition|\\.Provers|\\.ExactRehearsal|\\.ExactWorker(\\$.*)?)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.reliefplan.exact..")
                .check(CLASSES);
    }

    private static List<String> callers(String owner, String name) {
        return CLASSES.get(owner).getMethodCallsToSelf().stream()
                .filter(call -> call.getName().equals(name))
                .map(call -> call.getOriginOwner().getSimpleName())
                .distinct()
                .toList();
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.reliefplan.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyAModelsOwnPackagesAskForItsProblem() {
        String models = "distribution|convoy|recovery|supplychain|evacuation|stock|centres|lastmile|delivery";
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().getName().matches(".*\\.(" + models + ")\\.\\w+Problem"))
                        .map(check -> check.getOwner().getOwner().getPackageName()))
                .allMatch(name -> name.matches(".*\\.(" + models + ")"))
                .hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(type -> type.getSimpleName()))
                .doesNotHaveDuplicates();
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
        never("org.reliefplan.constraints..", "org.reliefplan.planner..", "org.reliefplan.io..");
        never("org.reliefplan.domain..", "org.reliefplan.io..", "com.fasterxml..");
        never("org.reliefplan.linear..", "org.reliefplan.programs..", "org.reliefplan.domain.location..");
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
                .containsExactlyInAnyOrder("org.reliefplan.planner.api", "org.reliefplan.constraints.api");
    }
}
