/** What every formulation offers, and the rows that all of them share. */
@NullMarked
package org.reliefplan.programs;

import org.jspecify.annotations.NullMarked;
