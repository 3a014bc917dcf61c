/** The OR-Tools side: formulations, the lexicographic driver, and bounds. */
@NullMarked
package org.reliefplan.exact;

import org.jspecify.annotations.NullMarked;
