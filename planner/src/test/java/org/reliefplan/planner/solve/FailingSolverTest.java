package org.reliefplan.planner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.result.ResultJson;
import org.reliefplan.planner.result.StoredResult;

/** Stand-ins for the exact method's process that crash, hang or cannot start. */
class FailingSolverTest {

    public static final class Crashing {
        public static void main(String[] args) {
            System.out.println("WARNING: A restricted method in java.lang.System has been called");
            System.out.println("SIGSEGV");
            Runtime.getRuntime().halt(134);
        }
    }

    public static final class Hanging {
        public static void main(String[] args) throws InterruptedException {
            Thread.sleep(600_000);
        }
    }

    private static List<String> command(Class<?> main) {
        List<String> command = new ArrayList<>(Solvers.exactCommand());
        command.set(command.size() - 1, main.getName());
        return command;
    }

    private static Outcome solve(List<String> command, boolean search, double seconds) {
        try (Solvers solvers = new Solvers(new Settings(search, true, 0, 100, false, List.of()), command)) {
            return new Solve(Fixtures.data(Fixtures.VALLEY), solvers, Deadline.never(), seconds, 0).run(snapshot -> {});
        }
    }

    @Test
    void aCrashCostsTheBoundAndNotThePlan() {
        Outcome outcome = solve(command(Crashing.class), true, 300);
        assertThat(outcome.standings().get(0).value()).isZero();
        assertThat(outcome.standings().get(1).bound()).isEmpty();
        assertThat(outcome.warnings()).singleElement().asString().contains("crashed (exit code 134: SIGSEGV)");
    }

    @Test
    void anOverrunIsEnded() {
        assertThat(solve(command(Hanging.class), true, 3).standings().get(0).value())
                .isZero();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void withNoSearchThereIsThenNoPlan() {
        Outcome outcome = solve(List.of("no-such-java"), false, 300);
        assertThat(outcome.standings()).isEmpty();
        assertThat(outcome.warnings()).singleElement().asString().contains("could not be started");
    }

    public static final class Killed {
        public static void main(String[] args) {
            Runtime.getRuntime().halt(137);
        }
    }

    public static final class Starved {
        public static void main(String[] args) {
            System.out.println(new long[Integer.MAX_VALUE - 8].length);
        }
    }

    @Test
    void havingNoPlanIsPutDownToItsTrueCause() {
        assertThat(solve(command(Killed.class), false, 300).whyNoPlan())
                .contains("killed from outside")
                .doesNotContain("Time");
        Outcome starved = solve(command(Starved.class), false, 300);
        assertThat(starved.whyNoPlan()).contains("ran out of memory", "method search");
        assertThat(StoredResult.of(Fixtures.data(Fixtures.VALLEY), ResultJson.of(starved, "exact"), new Faults(""))
                        .outcome()
                        .whyNoPlan())
                .isEqualTo(starved.whyNoPlan());
        assertThat(solve(command(Hanging.class), false, 1).whyNoPlan())
                .startsWith("Time ran out")
                .contains("method auto");
    }

    @Test
    void aCrashOfTheSearchIsNotPassedOffAsTheIdlePlan() {
        Problem<?> unknown = (Problem<?>) Proxy.newProxyInstance(
                Problem.class.getClassLoader(),
                new Class<?>[] {Problem.class},
                (proxy, method, arguments) -> method.invoke(Fixtures.valley(), arguments));
        try (Solvers solvers =
                new Solvers(new Settings(true, true, 0, 100, false, List.of()), command(Crashing.class))) {
            assertThatThrownBy(() -> solvers.run(
                            Fixtures.data(Fixtures.VALLEY), "", new SolutionPool<>(unknown), Deadline.in(300)))
                    .isInstanceOf(RuntimeException.class);
            assertThat(solvers.warnings())
                    .anyMatch(warning -> warning.contains("The search crashed, which is a fault of ours"));
        }
    }
}
