/** A result in the form that a file name asks for. */
@NullMarked
package org.reliefplan.planner.output;

import org.jspecify.annotations.NullMarked;
