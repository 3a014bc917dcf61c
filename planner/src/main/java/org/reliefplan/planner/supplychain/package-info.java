/** Ties together the parts of {@code supply-chain}. */
@NullMarked
package org.reliefplan.planner.supplychain;

import org.jspecify.annotations.NullMarked;
