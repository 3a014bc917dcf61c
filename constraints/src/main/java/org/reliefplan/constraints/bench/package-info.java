/** Timefold's benchmarker, with each contestant's run as the work of a custom phase. */
@NullMarked
package org.reliefplan.constraints.bench;

import org.jspecify.annotations.NullMarked;
