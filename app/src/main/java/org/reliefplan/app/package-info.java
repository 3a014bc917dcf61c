/** The command line. It uses the public Java API and nothing else of the project. */
@NullMarked
package org.reliefplan.app;

import org.jspecify.annotations.NullMarked;
