/**
 * The search for {@code distribution}. A draft is a route for each vehicle, made of the pick-ups and drops of
 * shipments. Moves take some shipments out and put the aid back in a better way.
 */
@NullMarked
package org.reliefplan.constraints.distribution;

import org.jspecify.annotations.NullMarked;
