/** The bounds and proofs of the stock, centre and last-mile models. */
@NullMarked
package org.reliefplan.exact.location;

import org.jspecify.annotations.NullMarked;
