/** Sites and the links between them. */
@NullMarked
package org.reliefplan.domain.network;

import org.jspecify.annotations.NullMarked;
