/** Map files: roads, points, flood outlines and elevation rasters, all in longitude and latitude. */
@NullMarked
package org.reliefplan.io.geo;

import org.jspecify.annotations.NullMarked;
