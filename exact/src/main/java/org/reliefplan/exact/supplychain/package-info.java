/** Programs, bounds and named heuristics for {@code supply-chain}. */
@NullMarked
package org.reliefplan.exact.supplychain;

import org.jspecify.annotations.NullMarked;
