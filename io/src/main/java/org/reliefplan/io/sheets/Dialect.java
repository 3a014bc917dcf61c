package org.reliefplan.io.sheets;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how the files are written.
 *
 * @param decimal a point or a comma; 0 where the files have to show it
 * @param codePage for text that is not Unicode
 */
public record Dialect(char decimal, @Nullable Charset codePage) {
    public static final Dialect UNKNOWN = new Dialect('\0', null);
}
