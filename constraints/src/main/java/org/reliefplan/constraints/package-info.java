/** The Timefold side: entities, constraint streams and moves for each model. */
@NullMarked
package org.reliefplan.constraints;

import org.jspecify.annotations.NullMarked;
