/** Points, lines and outlines from the formats that maps are published in, brought to longitude and latitude. */
@NullMarked
package org.reliefplan.io.layers;

import org.jspecify.annotations.NullMarked;
