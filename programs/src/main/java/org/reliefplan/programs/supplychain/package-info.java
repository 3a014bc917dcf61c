/** The programs of {@code supply-chain}. */
@NullMarked
package org.reliefplan.programs.supplychain;

import org.jspecify.annotations.NullMarked;
