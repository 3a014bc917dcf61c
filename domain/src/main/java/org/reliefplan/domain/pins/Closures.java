package org.reliefplan.domain.pins;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The moves and openings that pins forbid at some times only, in the form that a search can steer around. */
public final class Closures {
    public static final Closures NONE = new Closures(List.of());

    private final Map<Integer, List<Pin>> bySite;

    public Closures(List<Pin> pins) {
        bySite = pins.stream()
                .filter(pin -> !pin.forces())
                .collect(Collectors.groupingBy(pin -> Math.max(pin.site(), pin.from())));
    }

    public boolean isEmpty() {
        return bySite.isEmpty();
    }

    /**
     * The time points up to {@code last} at which a move may not start.
     *
     * @param link its row of links, or 0 where there is no other between its sites
     */
    public BitSet shutAt(int from, int to, int link, String vehicle, double periodMinutes, int last) {
        BitSet shut = new BitSet(0);
        for (Pin pin : bySite.getOrDefault(from, List.of())) {
            if (pin.forbidsMove(to, link, vehicle)) {
                IntStream.rangeClosed(0, last)
                        .filter(point -> pin.holdsAt(point * periodMinutes))
                        .forEach(shut::set);
            }
        }
        return shut;
    }

    public boolean barsOpening(int site, double windowStart) {
        return bySite.getOrDefault(site, List.of()).stream()
                .anyMatch(pin -> pin.decision() == Pin.Decision.OPENING && pin.holdsAt(windowStart));
    }
}
