/** The exact side of {@code last-mile}. */
@NullMarked
package org.reliefplan.exact.lastmile;

import org.jspecify.annotations.NullMarked;
