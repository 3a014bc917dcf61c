/** Stress tests: a plan under many draws, and what they add up to. */
@NullMarked
package org.reliefplan.planner.stress;

import org.jspecify.annotations.NullMarked;
