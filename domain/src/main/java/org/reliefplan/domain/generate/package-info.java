/** Made-up instances of any size. */
@NullMarked
package org.reliefplan.domain.generate;

import org.jspecify.annotations.NullMarked;
