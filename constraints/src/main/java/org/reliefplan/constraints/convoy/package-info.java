/**
 * The search for {@code convoy}. A draft counts the vehicles of each type on each arc. Moves take convoys off some
 * arcs, and send vehicles along the cheapest paths that close no cycle.
 */
@NullMarked
package org.reliefplan.constraints.convoy;

import org.jspecify.annotations.NullMarked;
