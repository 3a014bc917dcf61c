/** Instances in any of their forms. */
@NullMarked
package org.reliefplan.io;

import org.jspecify.annotations.NullMarked;
