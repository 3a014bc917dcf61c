/** The {@code supply-chain} model: many items and vehicle types through tiers of sites, period by period. */
@NullMarked
package org.reliefplan.domain.supplychain;

import org.jspecify.annotations.NullMarked;
