/** Timefold's side of the stock, centre and last-mile models, whose rules and levels are all sums. */
@NullMarked
package org.reliefplan.constraints.ledger;

import org.jspecify.annotations.NullMarked;
