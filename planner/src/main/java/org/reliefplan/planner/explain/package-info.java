/** Why a plan is as it is, and what more would buy. */
@NullMarked
package org.reliefplan.planner.explain;

import org.jspecify.annotations.NullMarked;
