/** The program of the centre models. */
@NullMarked
package org.reliefplan.linear.centres;

import org.jspecify.annotations.NullMarked;
