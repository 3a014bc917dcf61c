/** Planning around what is already decided: the pins of the older models, and all that happened before now. */
@NullMarked
package org.reliefplan.domain.replan;

import org.jspecify.annotations.NullMarked;
