/** The programs of {@code convoy}. */
@NullMarked
package org.reliefplan.programs.convoy;

import org.jspecify.annotations.NullMarked;
