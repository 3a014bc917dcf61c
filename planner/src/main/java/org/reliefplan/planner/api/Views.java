package org.reliefplan.planner.api;

import java.util.List;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.page.Assets;
import org.reliefplan.planner.page.MapView;
import org.reliefplan.planner.page.PlanView;

/** What a web page needs to draw instances and plans as reports do. The JSON is for this release's {@link #script} alone. */
public final class Views {
    /** The first field, {@code form}, of the view of a result. It changes when a stored view no longer fits the script. */
    public static final String FORM = PlanView.FORM;

    private Views() {}

    /** Defines the global {@code reliefplan}, with Leaflet and ECharts. */
    public static String script() {
        return Assets.script(Assets.class, "library.js");
    }

    /** Leaflet and ECharts, and then a module that lies beside a class. It may import those of reports as {@code page/NAME.js}. */
    public static String script(Class<?> beside, String module) {
        return Assets.script(beside, module);
    }

    /** The account of an import or a flood, with its map. */
    public static String of(Conversion conversion) {
        return Json.compact(conversion.view());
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
