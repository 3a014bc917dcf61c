/** The programs of the stock models. */
@NullMarked
package org.reliefplan.programs.stock;

import org.jspecify.annotations.NullMarked;
