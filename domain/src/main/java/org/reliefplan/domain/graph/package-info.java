/** Heaps, sorting and shortest paths on plain arrays. */
@NullMarked
package org.reliefplan.domain.graph;

import org.jspecify.annotations.NullMarked;
