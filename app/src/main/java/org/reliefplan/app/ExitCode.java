package org.reliefplan.app;

/** What the commands exit with. */
final class ExitCode {
    static final int OK = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;
    static final int BROKEN_RULE = 4;

    private ExitCode() {}
}
