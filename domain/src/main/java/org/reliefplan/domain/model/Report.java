package org.reliefplan.domain.model;

import java.util.List;
import java.util.Map;

/**
 * A plan in the planner's words.
 *
 * @param summary what fits on one screen
 * @param details what gets handed out, such as itineraries
 * @param tables findings for other programs to read
 */
public record Report(List<Section> summary, List<Section> details, Map<String, List<Map<String, Object>>> tables) {

    /** A heading, sentences and a table; each may be empty. The table's first row is its header. */
    public record Section(String title, List<String> sentences, List<List<String>> table) {

        public static Section of(List<String> sentences) {
            return new Section("", sentences, List.of());
        }

        public static Section table(String title, List<List<String>> table) {
            return new Section(title, List.of(), table);
        }
    }
}
