package org.reliefplan.planner.solve;

import java.util.Map;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** Works out what an instance of one model may leave open, such as a horizon. */
public interface Preparation {

    /**
     * May use part of the time, and takes more where a figure would else be a guess.
     *
     * @throws CancellationException if it is called off before it has all that it needs
     */
    default Prepared prepare(Dataset data, Solvers solvers, Deadline deadline, Findings findings) {
        return Prepared.asGiven(data);
    }

    /** The instance as it was solved for a result, from what that records. */
    default Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
        return data;
    }
}
