/** Runs the jobs of studies on Apache Spark. Users reach it through {@code Runner.on}. */
@NullMarked
package org.reliefplan.spark;

import org.jspecify.annotations.NullMarked;
