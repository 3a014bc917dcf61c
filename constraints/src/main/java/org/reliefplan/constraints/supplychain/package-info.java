/** The search for {@code supply-chain}: it frees a few vehicles for a while, and routes goods with them anew. */
@NullMarked
package org.reliefplan.constraints.supplychain;

import org.jspecify.annotations.NullMarked;
