/** The {@code evacuation} model: people by meeting points to shelters, and kits from depots. */
@NullMarked
package org.reliefplan.domain.evacuation;

import org.jspecify.annotations.NullMarked;
