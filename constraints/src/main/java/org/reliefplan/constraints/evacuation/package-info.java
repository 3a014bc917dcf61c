/** The search for {@code evacuation}. */
@NullMarked
package org.reliefplan.constraints.evacuation;

import org.jspecify.annotations.NullMarked;
