/** What the definitions of {@code distribution} and {@code convoy} share. */
@NullMarked
package org.reliefplan.planner.transport;

import org.jspecify.annotations.NullMarked;
