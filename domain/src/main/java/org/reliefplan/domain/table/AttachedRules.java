package org.reliefplan.domain.table;

import java.util.Map;

/** A user's own rules. They are code, so they go with every edited copy of a data set but into no file. */
public interface AttachedRules {
    AttachedRules NONE = Map::of;

    /** The level of a rule that may not be broken. */
    String HARD = "hard";

    /** By name, the level of each. */
    Map<String, String> levels();
}
