/** The program of {@code last-mile}. */
@NullMarked
package org.reliefplan.programs.lastmile;

import org.jspecify.annotations.NullMarked;
