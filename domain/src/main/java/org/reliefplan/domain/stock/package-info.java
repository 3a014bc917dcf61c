/** The three stock models: what to keep where before a disaster, given its scenarios. */
@NullMarked
package org.reliefplan.domain.stock;

import org.jspecify.annotations.NullMarked;
