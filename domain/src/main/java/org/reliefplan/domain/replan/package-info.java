/** Planning around what is already decided: pins, and all that happened before now. */
@NullMarked
package org.reliefplan.domain.replan;

import org.jspecify.annotations.NullMarked;
