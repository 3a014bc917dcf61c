/** Writes what floods and damage do to the sites and links of an instance. */
@NullMarked
package org.reliefplan.io.hazards;

import org.jspecify.annotations.NullMarked;
