/** The programs of {@code delivery}: stop by stop, with vehicles pooled, and over whole journeys. */
@NullMarked
package org.reliefplan.programs.delivery;

import org.jspecify.annotations.NullMarked;
