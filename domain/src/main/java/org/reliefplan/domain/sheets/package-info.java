/** Workbooks and CSV files, as people really save them. */
@NullMarked
package org.reliefplan.domain.sheets;

import org.jspecify.annotations.NullMarked;
