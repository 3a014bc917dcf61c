/** What the programs of {@code distribution} and {@code convoy} share. */
@NullMarked
package org.reliefplan.programs.transport;

import org.jspecify.annotations.NullMarked;
