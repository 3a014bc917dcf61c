package org.reliefplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.reliefplan.domain.Fixtures.VALLEY;
import static org.reliefplan.domain.Fixtures.edit;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;

class ReadingTest {
    @TempDir
    Path folder;

    private static List<String> errors(String singleQuoted) {
        return catchThrowableOfType(FaultyInput.class, () -> read(Fixtures.json(singleQuoted))).faults().stream()
                .map(Fault::describe)
                .toList();
    }

    private static Faults read(String json) {
        Faults faults = new Faults("f");
        Models.read(InstanceJson.read(Json.parse(json, "f"), "f", faults), faults);
        return faults;
    }

    @Test
    void listsEveryFaultAtOnceWithItsPlace() {
        assertThat(errors(edit(
                        VALLEY,
                        "{'id': 'village'}",
                        "{'id': 'village'}, {'id': 'hub'}",
                        "'site': 'camp', 'amount': 4",
                        "'site': 'camps', 'amount': -4",
                        "'count': 1}]",
                        "'count': 1.5}]",
                        "'supply': [{'site': 'port', 'amount': 6}],",
                        "",
                        "'goal': 'cost'",
                        "'goal': 'cots'",
                        "'km': 5, ",
                        "")))
                .containsExactlyInAnyOrder(
                        "f: table sites, row 5, column id, value \"hub\": repeats row 2",
                        "f: table fleet, row 2, column count, value 1.5: must be a whole number",
                        "f: table supply: this table is missing; it needs the columns site, amount",
                        "f: table demand, row 1, column site, value \"camps\": is not an id in sites; did you mean \"camp\"?",
                        "f: table demand, row 1, column amount, value -4: must be 0 or more",
                        "f: table goals, row 1, column goal, value \"cots\": unknown goal; distribution has cost, time, lateness, equity; did you mean \"cost\"?",
                        "f: table links, row 2, column km: the link has no length; give km, or lat and lon for both its sites");
    }

    @Test
    void aMisspeltNameIsOneErrorThatSuggestsTheRightOne() {
        assertThat(errors(edit(VALLEY, "'capacity'", "'capacty'")))
                .containsExactly(
                        "f: table vehicles, row 1, column capacty: unknown column; did you mean \"capacity\"?");
        assertThat(errors(edit(VALLEY, "'budget'", "'budgte'")))
                .containsExactly("f: settings, budgte: unknown setting; did you mean \"budget\"?");
        assertThat(errors(edit(VALLEY, "'goals'", "'goal'")))
                .containsExactly("f: table goal: unknown table; did you mean \"goals\"?");
    }

    @Test
    void otherUnknownNamesDrawAWarningAndOtherModelsNamesNone() {
        Faults faults = read(Fixtures.json(edit(
                VALLEY,
                "{'id': 'hub'}",
                "{'id': 'hub', 'contact': 'x', 'role': 'centre'}",
                "'goals': [",
                "'items': [{'id': 'rice'}], 'goals': [{'goal': 'security', 'target': 1}, ")));
        assertThat(faults.warnings())
                .extracting(Fault::describe)
                .containsExactly(
                        "f: table sites, row 2, column contact: unknown column, ignored",
                        "f: table goals, row 1, column goal, value \"security\": is not a goal of distribution, ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'amount': 6|'amount': '1,234'|has a comma, which could mark decimals or thousands",
                "'amount': 6|'amount': 1e13|is too large",
                "'amount': 6|'amount': 'NaN'|must be a number",
                "'amount': 6|'amount': 6, 'Amount': 7|is given twice",
                "'amount': 6|'amount': 6, 'amount': 7|Duplicate field",
                "'kmh': 30|'kmh': 0|must be above 0",
                "'target': 0.25|'target': 25|must be from 0 to 1 for equity",
                "['truck']|['lorry']|is not an id in vehicles",
                "'periods': 8|'periods': 1000000|period_minutes of 500 would cover the same time",
                "'format': 1|'format': 2|this release reads format 1",
                "'distribution'|'distrbution'|did you mean \"distribution\"?",
                "'supply': [|'supply' [|broken JSON at line 10",
                "'km': 20, 'kmh': 60|'km': 20|the link has no travel time"
            })
    void namesTheCause(String good, String bad, String message) {
        assertThat(errors(edit(VALLEY, good, bad))).singleElement().asString().contains(message);
    }

    @Test
    void refusesDeepNesting() {
        assertThat(errors("{'a': " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .contains("nested deeper than the limit of 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsPeopleTypeAndSaveItMeansTheSame(String charset) throws IOException {
        String typed = edit(
                VALLEY,
                "'cost_per_km'",
                "' Cost per km'",
                "'amount': 6",
                "'amount': ' 6.0 '",
                "['truck']",
                "'truck'",
                "'target': 0.25",
                "'target': '25%'",
                "'site': 'port'",
                "'site': 'port '",
                "'demand': [",
                "'Demand': [{}, ",
                "'km': 10",
                "'km': 10, 'one_way': 'No', 'minutes': ''");
        Path file = Files.write(
                folder.resolve("typed.json"),
                ("\uFEFF" + Fixtures.json(typed).replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        DistributionProblem problem = (DistributionProblem)
                Models.read(InstanceJson.read(Json.parse(TextFile.read(file), "f"), "f", new Faults("f")));
        DistributionProblem clean = Fixtures.valley();
        assertThat(problem.check(Fixtures.plan(problem, Fixtures.VALLEY_PLAN, new ArrayList<>())))
                .usingRecursiveComparison()
                .isEqualTo(clean.check(Fixtures.plan(clean, Fixtures.VALLEY_PLAN, new ArrayList<>())));
    }

    @Test
    void aLegacyCodePageIsNamedWithItsLine() throws IOException {
        Path file = Files.write(
                folder.resolve("old.json"), "{\n\"name\": \"Mu\u00f1oz\"}".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("line 2 is not UTF-8");
    }

    @Test
    void idsThatBecameNumbersStillMatch() {
        DistributionProblem problem = Fixtures.valley("{'id': 'hub'}", "{'id': 7.0}", "'hub'", "'7'");
        assertThat(problem.data().network().site(1).id()).isEqualTo("7");
    }

    @Test
    void aBlankLengthIsTheGreatCircleTimesTheDetour() {
        DistributionProblem problem = Fixtures.valley(
                "{'id': 'port'}, {'id': 'hub'}",
                "{'id': 'port', 'lat': 0, 'lon': 0}, {'id': 'hub', 'lat': 0, 'lon': 1}",
                "'km': 10, ",
                "",
                "'periods': 8",
                "'periods': 8, 'detour': 1.5");
        assertThat(problem.data().network().arcs().get(0).km()).isCloseTo(1.5 * 111.19508, within(1e-4));
    }
}
