/** Changes to an instance: single figures, factors and weights. */
@NullMarked
package org.reliefplan.planner.edit;

import org.jspecify.annotations.NullMarked;
