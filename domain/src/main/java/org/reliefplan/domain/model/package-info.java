/** What every model provides, and what both solvers work against. */
@NullMarked
package org.reliefplan.domain.model;

import org.jspecify.annotations.NullMarked;
