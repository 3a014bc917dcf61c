/** The exact method in a process of its own, so that a native solver's crash or overrun cannot take the plan with it. */
@NullMarked
package org.reliefplan.planner.process;

import org.jspecify.annotations.NullMarked;
