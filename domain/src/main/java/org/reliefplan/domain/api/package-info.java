/** What a rule sees of a plan: the rows of its tables, in the same few records for every model. Later releases keep them compatible. */
@NullMarked
package org.reliefplan.domain.api;

import org.jspecify.annotations.NullMarked;
