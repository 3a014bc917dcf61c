/** The search of {@code delivery}: list variables with shadows for times and loads, and string removal with greedy reinsertion. */
@NullMarked
package org.reliefplan.constraints.delivery;

import org.jspecify.annotations.NullMarked;
