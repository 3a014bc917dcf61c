/** Ties together the parts of {@code recovery}. */
@NullMarked
package org.reliefplan.planner.recovery;

import org.jspecify.annotations.NullMarked;
