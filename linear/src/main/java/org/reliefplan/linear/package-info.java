/** Linear programs free of any native solver. */
@NullMarked
package org.reliefplan.linear;

import org.jspecify.annotations.NullMarked;
