/** What is uncertain in an instance, how a draw settles it, and what the models share to carry out a plan under a draw. */
@NullMarked
package org.reliefplan.domain.risk;

import org.jspecify.annotations.NullMarked;
