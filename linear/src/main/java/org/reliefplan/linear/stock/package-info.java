/** The programs of the stock models. */
@NullMarked
package org.reliefplan.linear.stock;

import org.jspecify.annotations.NullMarked;
