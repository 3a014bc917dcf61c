/** Workbooks and CSV files, as people really save them. */
@NullMarked
package org.reliefplan.io.sheets;

import org.jspecify.annotations.NullMarked;
