package org.reliefplan.planner.page;

/** Any study, as the data that the web app draws and as a page of its own. */
public interface StudySheet {
    String json();

    String html();
}
