package org.reliefplan.planner.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances and results that a release wrote must open in every later one. These files are never regenerated. */
class StoredFilesTest {
    private static final Path FORMAT_1 = Path.of("src", "test", "resources", "format-1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dispatch-small",
                "convoy-small",
                "repairs-small",
                "chain-rules",
                "flood-small",
                "luzon-warehouses",
                "stock-two-echelon-small",
                "stock-reliability-small",
                "centres-cost-small",
                "centres-fewest-small",
                "luzon-centres",
                "last-mile-small"
            })
    void formatOneStillChecks(String name) {
        Instance instance = Instance.load(FORMAT_1.resolve(name + ".json"));
        Verdict verdict = Planner.check(instance, FORMAT_1.resolve(name + ".result.json"));
        // Format 1 had no direction to set, so its one-way table of distances is rightly warned of, as are coarse
        // periods.
        assertThat(instance.warnings()).allMatch(warning -> warning.toString()
                .matches(".*(set direction in settings|rounded up to a period).*"));
        assertThat(verdict.warnings()).isEmpty();
        assertThat(verdict.brokenRules()).isEmpty();
    }
}
