/**
 * The public Java API, and the only package that later releases keep compatible. Start at {@link
 * org.reliefplan.planner.api.Planner}.
 */
@NullMarked
package org.reliefplan.planner.api;

import org.jspecify.annotations.NullMarked;
