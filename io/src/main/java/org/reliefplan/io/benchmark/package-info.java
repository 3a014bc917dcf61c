/** The file formats of the field's benchmark libraries. */
@NullMarked
package org.reliefplan.io.benchmark;

import org.jspecify.annotations.NullMarked;
