/** What a user of reliefplan might write. */
@NullMarked
package org.example.rules;

import org.jspecify.annotations.NullMarked;
