/** The {@code delivery} model: named vehicles that load and drop goods by the clock. */
@NullMarked
package org.reliefplan.domain.delivery;

import org.jspecify.annotations.NullMarked;
