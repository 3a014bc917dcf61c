/** Studies: lists of independent solves, and their comparison. */
@NullMarked
package org.reliefplan.planner.study;

import org.jspecify.annotations.NullMarked;
