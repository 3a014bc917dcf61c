package org.reliefplan.io.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Imported;

class RationsTest {
    @TempDir
    Path folder;

    private static Imported camp(String model) {
        return new Imported(
                Fixtures.data("{'model': '" + model + "', 'sites': [{'id': 'camp', 'role': 'centre', 'people': 100}]}"),
                List.of());
    }

    @Test
    void theStandardIs15LitresAndOneRationADay() {
        assertThat(Rations.standard().feed(camp("delivery"), 3).data().rows("demand"))
                .extracting(need -> need.get("item") + " " + need.get("amount"))
                .containsExactly("water 4500.0", "food 300.0");
    }

    @Test
    void aModelOfOneKindOfAidGetsTheWeight() {
        assertThat(Rations.standard()
                        .feed(camp("convoy"), 2)
                        .data()
                        .rows("demand")
                        .get(0))
                .containsEntry("amount", 3110.0);
    }

    @Test
    void aCentreIsNearAndHoldsTheGoodsOf20000People() {
        Dataset data = new Provisioning(Rations::standard, OptionalDouble.of(2), true)
                .applyTo(camp("centres-fewest"))
                .data();

        assertThat(data.rows("settings").get(0)).containsEntry("max_km", 5.0);
        assertThat(data.rows("sites").get(0)).containsEntry("capacity", 20_000 * 32.0);
    }

    @Test
    void aUsersTableMayHaveGoodsThatAreNeededOnce() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rations.csv"), "Rule;Item;Amount;In a unit\nonce;tent;1;6\n;soap;0,5;\n");

        assertThat(Rations.read(file).feed(camp("delivery"), 3).data().rows("demand"))
                .extracting(need -> need.get("amount"))
                .containsExactly(17.0, 150.0);
    }

    @Test
    void allFaultsOfATableAreNamedByTheirCells() throws IOException {
        Path file = Files.writeString(folder.resolve("rations.csv"), "rule,item,amount\nweekly,rice,1\ndaily,oil,-2\n");

        assertThatThrownBy(() -> Rations.read(file)).hasMessageContainingAll("cell A2", "cell C3");
    }
}
