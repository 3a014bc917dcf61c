/** The program of the centre models. */
@NullMarked
package org.reliefplan.programs.centres;

import org.jspecify.annotations.NullMarked;
