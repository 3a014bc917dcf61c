/** What the stock and centre models share: sites that open in sizes, the ways between sites, and plans. */
@NullMarked
package org.reliefplan.domain.location;

import org.jspecify.annotations.NullMarked;
