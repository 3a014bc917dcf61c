/** Ties together the parts of {@code convoy}. */
@NullMarked
package org.reliefplan.planner.convoy;

import org.jspecify.annotations.NullMarked;
