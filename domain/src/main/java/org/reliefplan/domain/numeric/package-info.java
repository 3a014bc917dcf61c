/** The tolerances that all modules share. */
@NullMarked
package org.reliefplan.domain.numeric;

import org.jspecify.annotations.NullMarked;
