/** The trade-offs between an instance's goals. */
@NullMarked
package org.reliefplan.planner.frontier;

import org.jspecify.annotations.NullMarked;
