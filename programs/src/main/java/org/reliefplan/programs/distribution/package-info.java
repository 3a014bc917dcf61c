/** The programs of {@code distribution}. */
@NullMarked
package org.reliefplan.programs.distribution;

import org.jspecify.annotations.NullMarked;
