/** Tables and columns, declared once, and the reading and validation that follow from the declarations. */
@NullMarked
package org.reliefplan.domain.table;

import org.jspecify.annotations.NullMarked;
