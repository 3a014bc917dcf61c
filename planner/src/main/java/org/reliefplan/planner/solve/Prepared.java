package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;

/**
 * An instance with what it left open worked out.
 *
 * @param recorded what was worked out, as fields of the result
 * @param notes the same in words
 * @param proven false if the levels rest on figures that are not proven
 */
public record Prepared(Dataset data, Map<String, Object> recorded, List<Report.Section> notes, boolean proven) {

    public static Prepared asGiven(Dataset data) {
        return new Prepared(data, Map.of(), List.of(), true);
    }
}
