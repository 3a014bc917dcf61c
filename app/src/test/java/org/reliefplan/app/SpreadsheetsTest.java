package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.planner.api.Formats;

class SpreadsheetsTest {
    @TempDir
    Path folder;

    private Path valleyAsCsv() throws IOException {
        Path json = Files.writeString(folder.resolve("valley.json"), Fixtures.json(Fixtures.VALLEY));
        assertThat(Run.of("convert", json, "--out", folder.resolve("csv") + "/").code())
                .isZero();
        return folder.resolve("csv");
    }

    private Map<String, List<Map<String, Object>>> tablesOf(Path instance, String... options) throws IOException {
        Path json = folder.resolve("read.json");
        Run run = Run.of(Stream.concat(Stream.of("convert", instance, "--out", json), Stream.of(options))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return InstanceFiles.read(json, new Faults("")).tables();
    }

    static Stream<String> models() {
        return Models.ALL.stream().map(Model::word);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aNewWorkbookIsValidAndSurvivesEveryForm(String model) throws IOException {
        Path workbook = folder.resolve("new.xlsx");
        assertThat(Run.of("new", model, "--out", workbook).code()).isZero();
        assertThat(Run.of("validate", workbook).code()).isZero();
        assertThat(Run.of("convert", workbook, "--out", folder.resolve("csv") + "/")
                        .code())
                .isZero();
        assertThat(Run.of("convert", folder.resolve("csv"), "--out", folder.resolve("again.xlsx"))
                        .code())
                .isZero();
        assertThat(tablesOf(folder.resolve("again.xlsx")))
                .isEqualTo(tablesOf(workbook))
                .containsKey("sites");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,amount\ncamp,1234.5\nvillage,4\n",
                "\ufeffsite;amount\r\ncamp;1.234,5\r\nvillage;4\r\n",
                " Site \t AMOUNT\ncamp\t1 234,5\n\nvillage\t4\n",
                "Needs in May,\n,\nSite,Amount\n#loc+code,#inneed\ncamp,\"1,234.50\"\nvillage,4\n,\n"
            })
    void csvAsPeopleSaveIt(String text) throws IOException {
        Path csv = valleyAsCsv();
        for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            Files.writeString(
                    csv.resolve("demand.csv"),
                    encoding.equals(StandardCharsets.UTF_8) ? text : text.replace("\ufeff", ""),
                    encoding);
            assertThat(tablesOf(csv).get("demand"))
                    .containsExactly(Map.of("site", "camp", "amount", 1234.5), Map.of("site", "village", "amount", 4));
        }
    }

    @Test
    void aDoubtfulNumberIsRefusedUntilItsMarkIsNamed() throws IOException {
        Files.writeString(folder.resolve("settings.csv"), "name,value\nmodel,centres-cost\n");
        Files.writeString(folder.resolve("sites.csv"), "id\ncamp\n");
        Files.writeString(folder.resolve("demand.csv"), "site;amount\ncamp;1,234\n");
        Run doubtful = Run.of("validate", folder);
        assertThat(doubtful.code()).isEqualTo(2);
        assertThat(doubtful.err()).contains("B2", "--decimal");
        assertThat(tablesOf(folder, "--decimal", "comma").get("demand").get(0)).containsEntry("amount", 1.234);
        assertThat(tablesOf(folder, "--decimal", "point").get("demand").get(0)).containsEntry("amount", 1234);
    }

    @Test
    void allFaultsAreListedByCell() throws IOException {
        Path csv = valleyAsCsv();
        Files.writeString(csv.resolve("demand.csv"), "Needs\n\nsite,amount\ncamps,4\nvillage,many\n");
        Run run = Run.of("validate", csv);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("A4", "\"camps\"", "B5", "\"many\"");
    }

    @Test
    void aResultIsCheckedInEveryFormAndNamesStayText() throws IOException {
        Path instance = Files.writeString(
                folder.resolve("valley.json"), Fixtures.json(Fixtures.edit(Fixtures.VALLEY, "North camp", "=1+1")));
        Path workbook = folder.resolve("plan.xlsx");
        Path csv = folder.resolve("plan");
        assertThat(Run.of(
                                "solve",
                                instance,
                                "--method",
                                "search",
                                "--step-limit",
                                2000,
                                "--out",
                                workbook,
                                "--out",
                                csv + "/")
                        .code())
                .isZero();
        assertThat(Run.of("check", instance, workbook).code()).isZero();
        assertThat(Run.of("check", instance, csv).code()).isZero();
        Path deliveries = csv.resolve("deliveries.csv");
        assertThat(Files.readString(deliveries)).contains("'=1+1");
        Files.writeString(deliveries, "site,amount\ncamp,40\n");
        assertThat(Run.of("check", instance, csv).code()).isEqualTo(4);
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path workbook = folder.resolve("huge.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 110; i++) {
                zip.write(megabyte);
            }
        }
        Run run = Run.of("validate", workbook);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("100 MB");
    }

    @Test
    void anAgencysListIsReadByItsTags() throws IOException {
        Path list = Files.writeString(
                folder.resolve("camps.csv"),
                """
            Camps in May;;;;
            Code;Nom;Y;X;Personnes
            #loc+code;#loc+name;#geo+lat;#geo+lon;#affected+ind
            007;Cité;18,55;-72,31;1 200
            008;Port;18,56;-72,33;300
            """,
                Charset.forName("windows-1252"));
        Path instance = folder.resolve("camps.json");
        assertThat(Run.of("import", "sites", list, "--out", instance).code()).isZero();
        Map<String, List<Map<String, Object>>> tables = tablesOf(instance);
        assertThat(tables.get("sites").get(0))
                .containsEntry("id", "007")
                .containsEntry("name", "Cité")
                .containsEntry("lon", -72.31);
        assertThat(tables.get("demand")).extracting(row -> row.get("amount")).containsExactly(1200, 300);
    }

    @Test
    void aTemplatesFirstSheetFitsTheBrowserToo() throws IOException {
        Path template = folder.resolve("template.xlsx");
        Formats.writeTemplate("delivery", template);
        try (ZipFile workbook = new ZipFile(template.toFile())) {
            assertThat(workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("in your browser");
        }
    }
}
