/** Ties together the parts of {@code evacuation}. */
@NullMarked
package org.reliefplan.planner.evacuation;

import org.jspecify.annotations.NullMarked;
