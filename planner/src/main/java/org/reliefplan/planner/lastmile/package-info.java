/** Ties together the parts of {@code last-mile}. */
@NullMarked
package org.reliefplan.planner.lastmile;

import org.jspecify.annotations.NullMarked;
