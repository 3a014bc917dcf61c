package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** Works out what an instance of one model may leave open, such as a horizon. */
public interface Preparation {

    /** The register of preparations. */
    static Preparation of(String model) {
        return model.equals(DistributionModel.NAME) ? new Horizon() : new Preparation() {};
    }

    /** May use part of the time. Plans found on the way go to {@code found}, as tables. */
    default Prepared prepare(
            Dataset data, Solvers solvers, Deadline deadline, Consumer<Map<String, List<Map<String, Object>>>> found) {
        return Prepared.asGiven(data);
    }

    /** The instance as it was solved for a result, from what that records. */
    default Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
        return data;
    }
}
