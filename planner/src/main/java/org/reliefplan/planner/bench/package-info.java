/** A benchmark's runs, their figures, and the reports. */
@NullMarked
package org.reliefplan.planner.bench;

import org.jspecify.annotations.NullMarked;
