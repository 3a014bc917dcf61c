/** The programs of {@code recovery}. */
@NullMarked
package org.reliefplan.programs.recovery;

import org.jspecify.annotations.NullMarked;
