/** The program of {@code last-mile}. */
@NullMarked
package org.reliefplan.linear.lastmile;

import org.jspecify.annotations.NullMarked;
