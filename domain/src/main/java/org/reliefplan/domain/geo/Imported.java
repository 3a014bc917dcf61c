package org.reliefplan.domain.geo;

import java.util.List;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;

/** An instance made from other files, and what the user should know of it. */
public record Imported(Dataset data, List<Report.Section> sections) {}
