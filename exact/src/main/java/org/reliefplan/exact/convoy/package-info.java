/** The exact method for {@code convoy}. */
@NullMarked
package org.reliefplan.exact.convoy;

import org.jspecify.annotations.NullMarked;
