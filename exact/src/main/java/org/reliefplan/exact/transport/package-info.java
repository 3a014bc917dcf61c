/** The parts that the programs for {@code distribution} and {@code convoy} share. */
@NullMarked
package org.reliefplan.exact.transport;

import org.jspecify.annotations.NullMarked;
