/** The programs and bounds of {@code evacuation}. */
@NullMarked
package org.reliefplan.exact.evacuation;

import org.jspecify.annotations.NullMarked;
