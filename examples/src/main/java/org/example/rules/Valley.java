package org.example.rules;

import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.InstanceBuilder;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.Result;
import org.reliefplan.planner.api.SolveOptions;

/** Builds a made-up valley by code, and plans its centres without the rules and with them. */
public final class Valley {
    private static final double DEGREES_PER_KM = 1 / 111.195;

    private Valley() {}

    /** Everything lies on one line. Two small halls near the town are cheapest, and the hamlet has a long way to them. */
    static Instance instance() {
        InstanceBuilder builder = Instance.builder("centres-cost", "valley");
        builder.site("school").role("centre").at(0, 0).capacity(100).openCost(50);
        builder.site("chapel")
                .role("centre")
                .at(0, DEGREES_PER_KM)
                .capacity(100)
                .openCost(50);
        builder.site("market")
                .role("centre")
                .at(0, -2.5 * DEGREES_PER_KM)
                .capacity(100)
                .openCost(80);
        builder.site("barn")
                .role("centre")
                .at(0, 8 * DEGREES_PER_KM)
                .capacity(10)
                .openCost(200);
        builder.site("old town").at(0, 0);
        builder.site("new town").at(0, DEGREES_PER_KM);
        builder.site("hamlet").at(0, 9 * DEGREES_PER_KM);
        builder.demand("old town", 90);
        builder.demand("new town", 90);
        builder.demand("hamlet", 10);
        return builder.build();
    }

    static Result solve(Instance instance) {
        return Planner.solve(
                instance, SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(200));
    }

    public static void main(String[] args) {
        System.out.println(solve(instance()).summary());
        System.out.println(solve(instance().withRules(new CentreRules())).summary());
    }
}
