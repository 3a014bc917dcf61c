package org.reliefplan.domain.table;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault found. */
public final class FaultyInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public FaultyInput(List<Fault> faults) {
        super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public FaultyInput(Object file, String message) {
        this(List.of(new Fault(file.toString(), "", 0, "", "", message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
