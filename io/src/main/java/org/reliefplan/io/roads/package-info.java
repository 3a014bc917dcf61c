/** Makes an instance from a map: the network of roads, the sites on it, and the other tables that its model needs. */
@NullMarked
package org.reliefplan.io.roads;

import org.jspecify.annotations.NullMarked;
