/** Limits on groups, and the plain view of a plan that they and all added rules are stated on. */
@NullMarked
package org.reliefplan.domain.limits;

import org.jspecify.annotations.NullMarked;
