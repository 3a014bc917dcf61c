/** Other routing engines, and published routes, held to the checker of {@code delivery}. */
@NullMarked
package org.reliefplan.peers;

import org.jspecify.annotations.NullMarked;
