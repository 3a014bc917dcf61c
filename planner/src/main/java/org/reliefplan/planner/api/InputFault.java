package org.reliefplan.planner.api;

import java.util.List;
import org.reliefplan.domain.table.Fault;

/** A place in a file, and what is wrong there. Parts of the place that do not apply are empty. */
public final class InputFault {
    private final Fault fault;

    private InputFault(Fault fault) {
        this.fault = fault;
    }

    static List<InputFault> of(List<Fault> faults) {
        return faults.stream().map(InputFault::new).toList();
    }

    public String file() {
        return fault.file();
    }

    public String table() {
        return fault.table();
    }

    /** Counted from 1; 0 if the fault is in no one row. */
    public int row() {
        return fault.row();
    }

    public String column() {
        return fault.column();
    }

    /** The sheet or CSV file and the cell, such as "sheet sites, cell B7"; empty for JSON. */
    public String cell() {
        return fault.cell();
    }

    public String value() {
        return fault.value();
    }

    public String message() {
        return fault.message();
    }

    /** All of it on one line. */
    @Override
    public String toString() {
        return fault.describe();
    }
}
