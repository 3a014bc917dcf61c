/** Files in and out. */
@NullMarked
package org.reliefplan.domain.io;

import org.jspecify.annotations.NullMarked;
