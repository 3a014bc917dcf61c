/** Looks for a plan that does well over the draws of a stress test. */
@NullMarked
package org.reliefplan.planner.robust;

import org.jspecify.annotations.NullMarked;
