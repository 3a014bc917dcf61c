/** Ties together the parts of the stock models. */
@NullMarked
package org.reliefplan.planner.stock;

import org.jspecify.annotations.NullMarked;
