package org.reliefplan.planner.frontier;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns each dial in turn to its middle, then to its quarters, and so on. */
final class DialWaves implements Waves {
    private static final int FINEST = 256;

    private final List<Dials.Dial> dials;
    private final Set<String> tried = new HashSet<>();
    private int turns;

    DialWaves(List<Dials.Dial> dials) {
        this.dials = dials;
    }

    @Override
    public List<Step> next(int wanted) {
        List<Step> steps = new ArrayList<>();
        for (; steps.size() < wanted && turns < FINEST * dials.size(); turns++) {
            double position =
                    Integer.toUnsignedLong(Integer.reverse(1 + turns / dials.size())) / Math.pow(2, Integer.SIZE);
            Dials.Turn turn = dials.get(turns % dials.size()).at(position);
            if (tried.add(turn.words())) {
                steps.add(new Step(turn.words(), turn.data(), 0.5));
            }
        }
        return steps;
    }
}
