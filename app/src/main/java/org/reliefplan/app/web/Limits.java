package org.reliefplan.app.web;

/** What the server takes at most. */
final class Limits {
    static final int UPLOAD_MEGABYTES = 25;
    static final int UPLOAD_BYTES = UPLOAD_MEGABYTES << 20;
    static final int RAW_MEGABYTES = 1000;
    static final long RAW_BYTES = (long) RAW_MEGABYTES << 20;
    static final int UPLOAD_FILES = 40;
    static final int SECONDS = 3600;
    static final int WAITING_RUNS = 20;
    static final int NESTING = 20;
    static final int FAULTS_LISTED = 1000;
    static final int RUNS_LISTED = 500;

    private Limits() {}
}
