/** Places on the globe: coordinate systems, longitude and latitude, and the courses of links. */
@NullMarked
package org.reliefplan.io.geo;

import org.jspecify.annotations.NullMarked;
