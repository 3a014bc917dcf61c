/** Results and studies as self-contained pages, and the views that the web app draws. */
@NullMarked
package org.reliefplan.planner.page;

import org.jspecify.annotations.NullMarked;
