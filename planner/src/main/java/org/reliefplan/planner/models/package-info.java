/** The register of models. */
@NullMarked
package org.reliefplan.planner.models;

import org.jspecify.annotations.NullMarked;
