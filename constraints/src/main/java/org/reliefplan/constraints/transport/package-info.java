/** What the searches for {@code distribution} and {@code convoy} share. */
@NullMarked
package org.reliefplan.constraints.transport;

import org.jspecify.annotations.NullMarked;
