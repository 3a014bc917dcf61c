/** What the programs of the stock, centre and last-mile models share. */
@NullMarked
package org.reliefplan.programs.location;

import org.jspecify.annotations.NullMarked;
