/** The proofs and bounds of {@code delivery}, and the recombining of its journeys. */
@NullMarked
package org.reliefplan.exact.delivery;

import org.jspecify.annotations.NullMarked;
