/** What the models that open sites share. */
@NullMarked
package org.reliefplan.constraints.location;

import org.jspecify.annotations.NullMarked;
