/** The search of the stock, centre and last-mile models, whose moves are walks of many small steps. */
@NullMarked
package org.reliefplan.constraints.walk;

import org.jspecify.annotations.NullMarked;
