/**
 * The search for {@code recovery}. A draft is a forest that hangs from the supply sites. Moves cut branches off and
 * join them again by the cheapest ways.
 */
@NullMarked
package org.reliefplan.constraints.recovery;

import org.jspecify.annotations.NullMarked;
