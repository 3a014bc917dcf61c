package org.reliefplan.io.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** Chooses among the layers of a file, by its own {@code #LAYER} or else by {@code --layer}. */
final class LayerChoice {
    private final List<String> own;
    private final List<String> general;
    private final Set<String> used;
    private final Consumer<List<String>> onSeveral;

    /** The names that are found are added to {@code used}. */
    LayerChoice(List<String> own, List<String> general, Set<String> used, Consumer<List<String>> onSeveral) {
        this.onSeveral = onSeveral;
        this.own = own;
        this.general = general;
        this.used = used;
    }

    /** Throws with the list of layers unless exactly one is meant. */
    String among(String file, List<String> layers) {
        List<String> asked = own.isEmpty() ? general : List.of(String.join(",", own));
        List<String> found = new ArrayList<>();
        for (String name : asked) {
            layers.stream()
                    .filter(layer -> bare(layer).equals(bare(name)))
                    .findFirst()
                    .ifPresent(layer -> {
                        found.add(layer);
                        used.add(name);
                    });
        }
        if (found.size() == 1 || (layers.size() == 1 && own.isEmpty())) {
            return found.isEmpty() ? layers.get(0) : found.get(0);
        }
        onSeveral.accept(layers);
        throw new FaultyInput(
                file,
                layers.isEmpty()
                        ? "holds no layer of points, lines or outlines"
                        : (found.isEmpty() && !asked.isEmpty()
                                        ? "has no layer " + String.join(" or ", asked) + ". It "
                                        : "")
                                + "holds " + Numbers.counted(layers.size(), "layer") + ": " + Text.some(layers, 40)
                                + "; choose one with "
                                + (general.size() > 1 ? "" : "--layer NAME, or with ") + "#NAME after the file's name");
    }

    private static String bare(String name) {
        return Text.keyword(name).replace(",_", ",");
    }

    /** For the layers of an archive's member, once the own name has chosen that member. */
    LayerChoice withoutOwn() {
        return new LayerChoice(List.of(), general, used, onSeveral);
    }

    /** What to pick from an OpenStreetMap file, which may be several kinds. */
    List<String> picks() {
        List<String> picks =
                own.isEmpty() ? general.stream().filter(OsmPick::isKnown).toList() : own;
        used.addAll(picks);
        return picks;
    }
}
