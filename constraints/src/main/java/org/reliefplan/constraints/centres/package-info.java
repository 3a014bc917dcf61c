/** The search for the centre models. */
@NullMarked
package org.reliefplan.constraints.centres;

import org.jspecify.annotations.NullMarked;
