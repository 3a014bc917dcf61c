/** Linear programs and the methods that solve them, in pure Java. */
@NullMarked
package org.reliefplan.linear;

import org.jspecify.annotations.NullMarked;
