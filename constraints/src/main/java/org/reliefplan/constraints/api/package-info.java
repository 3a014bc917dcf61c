/** What a user implements to add rules. Later releases keep it compatible. */
@NullMarked
package org.reliefplan.constraints.api;

import org.jspecify.annotations.NullMarked;
