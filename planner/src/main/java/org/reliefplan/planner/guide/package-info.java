/** What each model is for, and which one fits. */
@NullMarked
package org.reliefplan.planner.guide;

import org.jspecify.annotations.NullMarked;
