/** Which roads to repair, together with the roads that aid will use. */
@NullMarked
package org.reliefplan.domain.recovery;

import org.jspecify.annotations.NullMarked;
