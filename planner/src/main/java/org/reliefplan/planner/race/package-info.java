/** Sets our runs beside those of HiGHS on the same program. */
@NullMarked
package org.reliefplan.planner.race;

import org.jspecify.annotations.NullMarked;
