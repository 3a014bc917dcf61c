/** The three centre models: people walk to distribution centres. */
@NullMarked
package org.reliefplan.domain.centres;

import org.jspecify.annotations.NullMarked;
