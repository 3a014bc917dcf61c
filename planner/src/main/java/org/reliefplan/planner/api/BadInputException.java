package org.reliefplan.planner.api;

import java.util.List;
import java.util.function.Supplier;
import org.reliefplan.domain.table.FaultyInput;

/** A file cannot be read, used or written. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<InputFault> faults;

    private BadInputException(FaultyInput cause) {
        super(cause.getMessage());
        this.faults = InputFault.of(cause.faults());
    }

    public List<InputFault> faults() {
        return faults;
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (FaultyInput e) {
            throw new BadInputException(e);
        }
    }

    static void run(Runnable work) {
        try {
            work.run();
        } catch (FaultyInput e) {
            throw new BadInputException(e);
        }
    }
}
