/** Results as JSON and as text, and the check of a result file. */
@NullMarked
package org.reliefplan.planner.result;

import org.jspecify.annotations.NullMarked;
