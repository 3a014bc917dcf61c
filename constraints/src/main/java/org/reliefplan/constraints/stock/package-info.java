/** The search for the stock models. */
@NullMarked
package org.reliefplan.constraints.stock;

import org.jspecify.annotations.NullMarked;
