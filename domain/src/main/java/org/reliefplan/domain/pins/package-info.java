/** Decisions that the planner has already made. */
@NullMarked
package org.reliefplan.domain.pins;

import org.jspecify.annotations.NullMarked;
