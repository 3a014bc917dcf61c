/** The web app and its JSON API. */
@NullMarked
package org.reliefplan.app.web;

import org.jspecify.annotations.NullMarked;
