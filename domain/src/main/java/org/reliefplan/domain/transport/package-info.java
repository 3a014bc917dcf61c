/** What {@code distribution} and {@code convoy} share: a fleet that hauls one kind of aid, and goals with targets. */
@NullMarked
package org.reliefplan.domain.transport;

import org.jspecify.annotations.NullMarked;
