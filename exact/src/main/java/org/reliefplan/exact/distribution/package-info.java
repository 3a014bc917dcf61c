/** The exact method for {@code distribution}. */
@NullMarked
package org.reliefplan.exact.distribution;

import org.jspecify.annotations.NullMarked;
