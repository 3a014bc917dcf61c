package org.reliefplan.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocationFormatTest {
    private static List<Object> km(String format, String text) {
        return LocationFormat.read(format, text, "p.txt").rows("links").stream()
                .sorted(Comparator.comparing(link -> link.get("from") + " " + link.get("to")))
                .map(link -> link.get("km"))
                .toList();
    }

    @Test
    void oneProblemReadsTheSameInEachLayout() {
        assertThat(km("holmberg", "2 3\n9 5\n8 6.\n1 2 4\n1 4 12\n4 10 24"))
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0)
                .isEqualTo(km("diaz", "3 2\n1 4\n4 10\n12 24\n1 2 4\n5 6\n9 8"))
                .isEqualTo(km("kratica", "2 3\n0 5\n0 6\n1 1 4\n2 4 10\n4 12 24"))
                .isEqualTo(km("ufllib", "FILE: two\r\n2 3 0\r\n1 5 1 2 3\r\n2 6 4 5 6"));
        assertThat(LocationFormat.read("diaz", "1 1 7 2 5 9", "p.txt")
                        .rows("sites")
                        .get(0))
                .containsEntry("open_cost", 5.0)
                .containsEntry("capacity", 9.0);
    }

    @Test
    void mediansPayWholeDistancesAndColumnsCoverTheirRows() {
        assertThat(km("pmedcap", "1 99\n2 1 10\n1 0 0 1\n2 4 4 2")).containsExactly(0.0, 2.5, 5.0, 0.0);
        assertThat(LocationFormat.read("scp", "2 3\n7 7 7\n2 1 3\n1 2", "p.txt").rows("links"))
                .extracting(link -> link.get("from") + " " + link.get("to"))
                .containsExactly("s1 c1", "s3 c1", "s2 c2");
    }

    @Test
    void aFaultNamesItsPlace() {
        assertThatThrownBy(() -> km("scp", "1 2\n1 1\n1 3")).hasMessageContaining("line 3, at \"3\"");
        assertThatThrownBy(() -> km("holmberg", "1 1\n5 5\n0\n4"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("above 0");
        assertThatThrownBy(() -> km("holmburg", "")).hasMessageContaining("holmberg");
    }
}
