/** Instances, plans, and the rules and levels of each model. */
@NullMarked
package org.reliefplan.domain;

import org.jspecify.annotations.NullMarked;
