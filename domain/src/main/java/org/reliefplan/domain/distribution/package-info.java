/** Vehicle moves for each period. */
@NullMarked
package org.reliefplan.domain.distribution;

import org.jspecify.annotations.NullMarked;
