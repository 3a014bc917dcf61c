/** One convoy for each road. */
@NullMarked
package org.reliefplan.domain.convoy;

import org.jspecify.annotations.NullMarked;
