/** Grids of heights, depths, damage and people. */
@NullMarked
package org.reliefplan.io.rasters;

import org.jspecify.annotations.NullMarked;
