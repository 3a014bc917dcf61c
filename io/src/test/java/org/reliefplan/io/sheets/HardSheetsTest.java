package org.reliefplan.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.XmlPart;

/** Workbooks and CSV files as people save them. */
class HardSheetsTest {
    private static final String HEAD = "Site,Latitude,Longitude,People\n";

    @TempDir
    Path folder;

    private final Faults faults = new Faults("test");

    private List<Map<String, Object>> sitesOf(Path file) {
        return SiteList.read(file, Dialect.UNKNOWN, Map.of(), null, faults)
                .data()
                .rows("sites");
    }

    private List<Map<String, Object>> sites(String name) {
        return sitesOf(Fixtures.hardInput(name, folder));
    }

    private List<Map<String, Object>> sitesIn(String csv) throws IOException {
        return sitesOf(Files.writeString(folder.resolve("list.csv"), csv));
    }

    private Dataset instance(String name) {
        return InstanceFiles.read(Fixtures.hardInput(name, folder), faults);
    }

    private List<Map<String, Object>> links(String csv) throws IOException {
        Path tables = Files.createDirectories(folder.resolve("tables"));
        Files.writeString(tables.resolve("links.csv"), csv);
        List<Map<String, Object>> links = InstanceFiles.read(tables, faults).rows("links");
        faults.throwIfAny();
        return links;
    }

    private static List<Object> column(List<Map<String, Object>> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    private List<String> notes() {
        return faults.warnings().stream().map(Fault::describe).toList();
    }

    /** A workbook of one sheet, with the styles 1 for a time, 2 for a date and 3 for a number with a unit. */
    private Path workbook(String sheet, String content) throws IOException {
        Path file = folder.resolve("book.xlsx");
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='b' Type='x/worksheet' Target='/xl/worksheets/s.xml'/><Relationship Id='c' Type='x/styles' Target='styles.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='" + sheet + "' r:id='b'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' formatCode='[Red]0.0 \"km/h\"'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/></cellXfs></styleSheet>",
                "xl/worksheets/s.xml",
                "<worksheet>" + content + "</worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    @Test
    void aTimeIsMinutes() {
        assertThat(column(instance("time-cell.xlsx").rows("links"), "minutes")).contains(90.0);
        assertThat(notes()).singleElement().asString().contains("hours and minutes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<c s='1'><v>1.0625</v></c>|1530",
                "<c t='d'><v>01:30:30</v></c>|90.5",
                "<c s='3'><v>40</v></c>|40",
                "<c t='str'><f>A1</f><v></v></c>|",
                "1h30|90"
            })
    void aCellIsReadByItsTypeAndStyle(String cell, Double minutes) throws IOException {
        assertThat(InstanceFiles.read(workbook("links", row("from", "minutes") + row("a", cell)), faults)
                        .rows("links")
                        .get(0)
                        .get("minutes"))
                .isEqualTo(minutes);
        assertThat(faults.errorCount()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<c s='2'><v>45413</v></c>|2024-05-01\": is a date",
                "<c t='d'><v>2024-05-01T00:00:00</v></c>|is a date",
                "<c s='1'><v>0.5</v></c>|is a time",
                "<c><f>A1</f><v/></c>|no stored value",
                "<c t='e'><v>#N/A</v></c>|formula failed"
            })
    void whatIsNoLengthIsRefusedWithTheCause(String cell, String cause) throws IOException {
        InstanceFiles.read(workbook("links", row("from", "km") + row("a", cell)), faults);
        assertThatThrownBy(faults::throwIfAny).hasMessageContaining("cell B2").hasMessageContaining(cause);
    }

    @Test
    void aMergedCellHoldsForEachRow() {
        assertThat(column(instance("merged-cells.xlsx").rows("links"), "closed_to")
                        .subList(1, 4))
                .doesNotContainNull()
                .containsOnly(List.of("truck"));
        assertThat(notes()).singleElement().asString().contains("merged");
    }

    @Test
    void aMergedAmountCouldBeATotal() throws IOException {
        InstanceFiles.read(
                workbook(
                        "demand",
                        row("site", "amount") + row("a", "<c><v>9</v></c>") + row("b") + "<mergeCell ref='B2:B3'/>"),
                faults);
        assertThatThrownBy(faults::throwIfAny).hasMessageContaining("each row's or their total");
    }

    @Test
    void aHeaderOfTwoRowsWithMergedCellsIsRead() throws IOException {
        assertThat(sitesOf(workbook(
                        "list",
                        row("Name", "Position") + row("<c/>", "Lat", "Lon") + row("A", "1", "2")
                                + "<mergeCell ref='A1:A2'/><mergeCell ref='B1:C1'/>")))
                .singleElement()
                .satisfies(site -> assertThat(site).containsEntry("name", "A").containsEntry("lon", 2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blank-formula.xlsx", "date-cell.xlsx"})
    void opens(String name) {
        assertThat(Models.read(instance(name), faults).levelNames()).isNotEmpty();
    }

    @Test
    void theVisibleSheetIsTaken() {
        sites("hidden-sheet.xlsx");
        assertThat(notes()).singleElement().asString().contains("not hidden").doesNotContain("sheet old");
    }

    @Test
    void escapesAreRead() {
        assertThat(column(sites("escaped-break.xlsx"), "name")).contains("Camp A");
    }

    @Test
    void anyIdSurvivesOurOwnWorkbook() {
        List<Map<String, Object>> sites = Stream.of("a\u0001b", "a_x0041_b", "a\rb", "_x005F_", "\ud83d\ude9a")
                .map(id -> Dataset.row("id", id))
                .toList();
        InstanceFiles.write(
                folder.resolve("ids.xlsx"), Fixtures.data(Fixtures.VALLEY).withTable("sites", sites));
        assertThat(InstanceFiles.read(folder.resolve("ids.xlsx"), faults).rows("sites"))
                .isEqualTo(sites);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dms.csv", "digits.csv", "totals.csv", "two-headers.csv"})
    void theSameTwoCampsAreFound(String name) {
        assertThat(sites(name))
                .extracting("name", "lat", "lon", "people")
                .containsExactly(tuple("North camp", 18.54, -72.335, 1200.0), tuple("River camp", 18.55, -72.3, 800.0));
        assertThat(notes()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"S 18 32 24|-18.54", "-0°30′|-0.5", "18.54 N|18.54", "18:32:24|18.54", "١٨٫٥٤٠|18.54"})
    void aLatitudeHasManySpellings(String typed, double lat) throws IOException {
        assertThat(column(sitesIn(HEAD + "A," + typed + ",5,1"), "lat")).containsExactly(lat);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"18°E,5|swapped", "-18°N,5|contradict", "18°61′,5|below 60", "18,72°O|write W or E"})
    void anAngleThatIsInDoubtIsRefused(String typed, String cause) {
        assertThatThrownBy(() -> sitesIn(HEAD + "A," + typed + ",1")).hasMessageContaining(cause);
    }

    @Test
    void wordsForABlankAreSaidToBeSo() {
        assertThat(sites("blanks.csv"))
                .extracting(site -> site.get("people"), site -> site.get("capacity"))
                .containsExactly(tuple(1200.0, null), tuple(800.0, null), tuple(null, 900.0));
        assertThat(notes()).hasSize(2).allMatch(note -> note.contains("taken for a blank"));
    }

    @Test
    void aTotalIsLeftOutButAPlaceOfThatNameIsNot() throws IOException {
        assertThat(column(sites("totals.csv"), "id")).containsExactly("HT001", "HT002");
        assertThat(column(sitesIn(HEAD + "A,1,2,10\nB,1,3,20\nTotal station,1,4,30\n"), "name"))
                .containsExactly("A", "B", "Total station");
        assertThat(column(sitesIn("Site,People\nA,10\nB,20\nSubtotal,30\nC,5\nGrand total,35\n"), "name"))
                .containsExactly("A", "B", "C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hxl-two-headers.csv", "hxl-tags-only.csv", "hxl-attribute-order.csv"})
    void hxlIsReadInEachForm(String name) {
        assertThat(sites(name))
                .extracting("name", "lat", "people")
                .containsExactly(tuple("A", 10.0, 100.0), tuple("B", 10.1, 50.0));
    }

    @Test
    void hxlMayHoldBothCoordinatesInOneColumn() throws IOException {
        assertThat(sitesIn("#LOC +name,#geo +coord\nA,\"10.5, 20\"\n"))
                .extracting("name", "lat", "lon")
                .containsExactly(tuple("A", 10.5, 20.0));
    }

    @Test
    void aSquareTableIsLinks() throws IOException {
        assertThat(links(Files.readString(Fixtures.hardInput("matrix.csv", folder))))
                .hasSize(6)
                .contains(Dataset.row("from", "church", "to", "village", "km", 2.0, "one_way", true));
        assertThat(links("minutes,a,b\na,,1:00\nb,,\n"))
                .containsExactly(Dataset.row("from", "a", "to", "b", "minutes", 60.0, "one_way", false));
        assertThatThrownBy(() -> links("miles,a,b\na,0,1\nb,1,0\n")).hasMessageContaining("in km or in minutes");
    }

    @Test
    void aTableSavedAsTextIsRead() throws IOException {
        Files.writeString(folder.resolve("sites.txt"), "id\tname\na\tA\n", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("notes.txt"), "Not a table.");
        assertThat(InstanceFiles.read(folder, faults).tables()).containsOnlyKeys("sites");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<row><c t='inlineStr'><is><t>%s</t></is></c></row>", "<row a='%s'/>", "<!--%s-->"})
    void anOverlongValueIsRefusedAsItComes(String xml) throws IOException {
        Path file = workbook("sites", xml.replace("%s", "x".repeat(2 * XmlPart.LONGEST_VALUE)));
        assertThatThrownBy(() -> InstanceFiles.read(file, faults)).hasMessageContaining("longer than the limit");
    }

    @Test
    void cellsFarApartCountWithTheGapsBetweenThem() throws IOException {
        Path file = workbook("sites", "<row><c r='ALL1'><v>1</v></c></row>".repeat(16_000));
        assertThatThrownBy(() -> InstanceFiles.read(file, faults)).hasMessageContaining("15,000,000 cells");
    }

    @Test
    void jsonIsCountedBeforeItIsBuilt() {
        assertThatThrownBy(() -> Json.parse("{\"sites\": [" + "{},".repeat(6_100_000) + "{}]}", "many.json"))
                .hasMessageContaining("6,000,000 may be objects");
    }
}
