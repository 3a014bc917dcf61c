package org.reliefplan.planner.api;

import java.util.List;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.page.Assets;
import org.reliefplan.planner.page.MapView;
import org.reliefplan.planner.page.PlanView;

/** What a web page needs to draw instances and plans as reports do. The JSON is for this release's {@link #script} alone. */
public final class Views {
    private Views() {}

    /** Defines the global {@code reliefplan}, with Leaflet and ECharts. */
    public static String script() {
        return Assets.script();
    }

    public static String style() {
        return Assets.style();
    }

    /** The sites and roads. */
    public static String of(Instance instance) {
        return Json.compact(new MapView(instance.data()).json(List.of()));
    }

    public static String of(Result result) {
        return Json.compact(PlanView.of(result.outcome()));
    }
}
