/** What all searches share. Timefold's {@code impl} classes are imported here and nowhere else. */
@NullMarked
package org.reliefplan.constraints.engine;

import org.jspecify.annotations.NullMarked;
