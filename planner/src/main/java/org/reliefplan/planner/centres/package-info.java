/** Ties together the parts of the centre models. */
@NullMarked
package org.reliefplan.planner.centres;

import org.jspecify.annotations.NullMarked;
