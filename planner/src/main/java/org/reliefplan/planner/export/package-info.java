/** Mixed-integer programs as files for other solvers. */
@NullMarked
package org.reliefplan.planner.export;

import org.jspecify.annotations.NullMarked;
