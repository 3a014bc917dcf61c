/** Ties the parts of {@code delivery} together. */
@NullMarked
package org.reliefplan.planner.delivery;

import org.jspecify.annotations.NullMarked;
