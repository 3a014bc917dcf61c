/** Files in and out. */
@NullMarked
package org.reliefplan.io.file;

import org.jspecify.annotations.NullMarked;
