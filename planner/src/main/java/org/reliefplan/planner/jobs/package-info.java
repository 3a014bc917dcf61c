/** Studies as lists of independent jobs, which carry their own data and can run anywhere. */
@NullMarked
package org.reliefplan.planner.jobs;

import org.jspecify.annotations.NullMarked;
