/** Mixed-integer programs and their solving. OR-Tools is imported here and nowhere else. */
@NullMarked
package org.reliefplan.exact.mip;

import org.jspecify.annotations.NullMarked;
