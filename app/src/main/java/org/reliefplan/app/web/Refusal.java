package org.reliefplan.app.web;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.InputFault;

/** A request that is turned down, with the reason in the user's words. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final Pattern UPLOADED = Pattern.compile("(?s)uploads.[0-9a-f-]{36}.files.(.*)");

    final int status;
    final transient List<Map<String, Object>> faults;

    Refusal(int status, String reason) {
        this(status, reason, List.of());
    }

    private Refusal(int status, String reason, List<Map<String, Object>> faults) {
        super(reason, null, false, false);
        this.status = status;
        this.faults = faults;
    }

    static Refusal of(BadInputException bad) {
        int count = bad.faults().size();
        return new Refusal(
                422, "The data has " + count + (count == 1 ? " fault." : " faults."), described(bad.faults()));
    }

    /** With only the name of an uploaded file, and none of the server's own copies. */
    static List<Map<String, Object>> described(List<InputFault> faults) {
        return faults.stream()
                .limit(Limits.FAULTS_LISTED)
                .map(fault -> Map.<String, Object>of(
                        "file",
                        UPLOADED.matcher(fault.file())
                                .results()
                                .findFirst()
                                .map(found -> found.group(1))
                                .orElse(""),
                        "table",
                        fault.table(),
                        "row",
                        fault.row(),
                        "column",
                        fault.column(),
                        "cell",
                        fault.cell(),
                        "value",
                        fault.value(),
                        "message",
                        fault.message()))
                .toList();
    }
}
