/** The programs of {@code evacuation}. */
@NullMarked
package org.reliefplan.programs.evacuation;

import org.jspecify.annotations.NullMarked;
