/** The search for {@code last-mile}. */
@NullMarked
package org.reliefplan.constraints.lastmile;

import org.jspecify.annotations.NullMarked;
