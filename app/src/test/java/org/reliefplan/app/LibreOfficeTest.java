package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;

class LibreOfficeTest {
    @TempDir
    Path folder;

    private String asJson(Path workbook) throws Exception {
        Instance.load(workbook).write(folder.resolve("read.json"));
        return Files.readString(folder.resolve("read.json"));
    }

    @Test
    void workbooksThatItSavesAgainReadTheSame() throws Exception {
        Instance instance = Instance.load(Path.of("..", "data", "delivery-three-days.json"));
        Result result = Planner.solve(
                instance,
                SolveOptions.defaults()
                        .withMethod(Method.SEARCH)
                        .withStepLimit(20)
                        .withTimeLimit(Duration.ofMinutes(2)));
        Path data = folder.resolve("data.xlsx");
        Path plan = folder.resolve("plan.xlsx");
        Path template = folder.resolve("template.xlsx");
        instance.write(data);
        result.write(plan);
        Formats.writeTemplate("evacuation", template);

        Path again = folder.resolve("again");
        Witness.run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                again,
                data,
                plan,
                template);

        assertThat(asJson(again.resolve("data.xlsx"))).isEqualTo(asJson(data));
        assertThat(asJson(again.resolve("template.xlsx"))).isEqualTo(asJson(template));
        assertThat(Planner.check(instance, again.resolve("plan.xlsx")).holds()).isTrue();
    }
}
