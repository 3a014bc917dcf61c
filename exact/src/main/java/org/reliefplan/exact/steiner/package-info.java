/** Bounds on the cost of joining sites to a root, for the models in which every road in use counts. */
@NullMarked
package org.reliefplan.exact.steiner;

import org.jspecify.annotations.NullMarked;
