package org.reliefplan.domain.location;

import java.util.List;

/**
 * A site that can open.
 *
 * @param allowed the sizes that the pins leave, as places in {@code sizes}
 */
public record Facility(int site, List<Size> sizes, List<Integer> allowed, boolean forced) {
    public double largest() {
        return allowed.stream()
                .mapToDouble(size -> sizes.get(size).capacity())
                .max()
                .orElse(0);
    }
}
