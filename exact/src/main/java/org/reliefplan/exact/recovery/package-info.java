/** The exact method for {@code recovery}. */
@NullMarked
package org.reliefplan.exact.recovery;

import org.jspecify.annotations.NullMarked;
