package org.reliefplan.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class OrLibraryTest {
    @Test
    void orLibraryFiles() {
        assertThat(OrLibrary.medians("2 2 1\n1 2 30\n2 1 7", "p.txt").rows("links"))
                .singleElement()
                .satisfies(link -> assertThat(link).containsEntry("km", 7.0));
        assertThat(OrLibrary.warehouses("1 1\ncapacity 7500.\n4\n10", "c.txt", OptionalDouble.of(9))
                        .rows("links")
                        .get(0))
                .containsEntry("cost", 2.5);
        assertThatThrownBy(() -> OrLibrary.warehouses("1 1\ncapacity 7500.\n4\n10", "c.txt", OptionalDouble.empty()))
                .hasMessageContaining("line 2")
                .hasMessageContaining("--capacity");
        assertThatThrownBy(() -> OrLibrary.medians("2 2 1\n1 2 30\n2 1", "p.txt"))
                .hasMessageContaining("cut off after line 3");
        assertThatThrownBy(() -> OrLibrary.medians("2 1 1\n1 3 30", "p.txt")).hasMessageContaining("line 2, at \"3\"");
    }
}
