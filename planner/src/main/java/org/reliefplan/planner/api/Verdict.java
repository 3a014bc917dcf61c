package org.reliefplan.planner.api;

import java.util.List;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.result.PlainText;

/** What the checker found. */
public final class Verdict {
    private final Audit audit;

    Verdict(Audit audit) {
        this.audit = audit;
    }

    /** Whether the plan keeps every rule, and the result states its levels rightly. */
    public boolean holds() {
        return audit.violations().isEmpty();
    }

    public List<BrokenRule> brokenRules() {
        return audit.violations().stream().map(BrokenRule::new).toList();
    }

    /** As recomputed, with no bounds. */
    public List<Level> levels() {
        return Level.of(audit.standings());
    }

    public List<InputFault> warnings() {
        return InputFault.of(audit.warnings());
    }

    /** The finding in the planner's words. */
    public String summary() {
        return PlainText.of(audit.sections());
    }
}
