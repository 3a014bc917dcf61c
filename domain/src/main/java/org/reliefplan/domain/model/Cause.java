package org.reliefplan.domain.model;

/** Words for why a site goes short. A cause is given only where the plan and the data show it. */
public final class Cause {
    public static final String NOT_KNOWN = "not known";

    /** For any place but the output of {@code explain} itself. */
    public static final String SEE_EXPLAIN = NOT_KNOWN + "; explain may find it";

    private Cause() {}
}
