/** The {@code last-mile} model: routes driven day by day from one depot. */
@NullMarked
package org.reliefplan.domain.lastmile;

import org.jspecify.annotations.NullMarked;
