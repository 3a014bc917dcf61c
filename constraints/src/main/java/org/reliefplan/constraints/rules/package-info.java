/** Rules beside a model's own: the limits on groups, and those of users. */
@NullMarked
package org.reliefplan.constraints.rules;

import org.jspecify.annotations.NullMarked;
