/** Runs the solvers on one instance, and turns their pool into an outcome. */
@NullMarked
package org.reliefplan.planner.solve;

import org.jspecify.annotations.NullMarked;
