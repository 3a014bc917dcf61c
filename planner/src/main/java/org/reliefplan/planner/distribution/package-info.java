/** Ties together the parts of {@code distribution}. */
@NullMarked
package org.reliefplan.planner.distribution;

import org.jspecify.annotations.NullMarked;
