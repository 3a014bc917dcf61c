package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Numbers;

/** A sheet for each vehicle of a rota, with a line for each place where it loads, unloads or waits. */
public final class RotaSheets {
    private final Network network;
    private final Function<double[], String> inWords;

    /** {@code inWords} names a load that is not empty. */
    public RotaSheets(Network network, Function<double[], String> inWords) {
        this.network = network;
        this.inWords = inWords;
    }

    /** Unnamed vehicles of a type with the same schedule share one sheet. */
    public List<Report.Section> of(Rota rota) {
        record Sheet(String type, String name, int start, List<List<String>> table) {}
        Map<Sheet, List<VehicleName>> vehicles = new LinkedHashMap<>();
        for (Rota.Driver driver : rota.drivers()) {
            vehicles.computeIfAbsent(
                            new Sheet(
                                    driver.name().type(),
                                    driver.name().name(),
                                    driver.start(),
                                    schedule(driver.hops())),
                            key -> new ArrayList<>())
                    .add(driver.name());
        }
        List<Report.Section> sections = new ArrayList<>();
        vehicles.forEach((sheet, names) -> sections.add(Report.Section.table(
                names.get(0).label()
                        + names.stream()
                                .skip(1)
                                .map(name -> ", #" + name.number())
                                .collect(Collectors.joining()) + (names.size() > 1 ? " (each)" : "") + ", starting at "
                        + network.site(sheet.start()).label(),
                sheet.table())));
        return sections;
    }

    private List<List<String>> schedule(List<Rota.Hop> hops) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Arrive (min)", "Site", "Do", "Leave (min)", "With", "By way of"));
        String arrival = "";
        double[] onBoard = new double[hops.get(0).load().length];
        int next = 0;
        while (next < hops.size()) {
            Rota.Hop first = hops.get(next++);
            Rota.Hop last = first;
            List<String> via = new ArrayList<>();
            while (next < hops.size()
                    && handling(last.load(), hops.get(next)).isEmpty()
                    && Levels.same(
                            hops.get(next).crossing().depart(), last.crossing().arrive())) {
                addWay(
                        via,
                        hops.get(next).crossing().from(),
                        hops.get(next).crossing().to());
                last = hops.get(next++);
            }
            String work = handling(onBoard, first);
            table.add(List.of(
                    arrival,
                    network.site(first.crossing().from()).label(),
                    work.isEmpty() && !arrival.isEmpty() ? "wait" : work,
                    Numbers.brief(first.crossing().depart()),
                    beyond(first.load(), new double[onBoard.length]).orElse("empty"),
                    String.join(" > ", via)));
            arrival = Numbers.brief(last.crossing().arrive());
            onBoard = last.load();
        }
        table.add(List.of(
                arrival,
                network.site(hops.get(hops.size() - 1).crossing().to()).label(),
                beyond(onBoard, new double[onBoard.length])
                        .map(words -> "unload " + words)
                        .orElse("stop"),
                "",
                "",
                ""));
        return table;
    }

    /** The street that is taken from a site, once for as long as it goes on; or the site, where its link has no name. */
    private void addWay(List<String> via, int site, int next) {
        String street = network.between(site, next).stream()
                .min(Comparator.comparingDouble(Arc::km))
                .map(arc -> arc.row().text(Catalog.STREET))
                .orElse("");
        String words = street.isEmpty() ? network.site(site).label() : street;
        if (via.isEmpty() || !via.get(via.size() - 1).equals(words)) {
            via.add(words);
        }
    }

    private String handling(double[] onBoard, Rota.Hop hop) {
        return Stream.of(
                        beyond(onBoard, hop.kept()).map(words -> "unload " + words),
                        beyond(hop.load(), hop.kept())
                                .map(words -> "load " + words + (hop.takenOver() > 0 ? " (change of vehicle)" : "")))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
    }

    private Optional<String> beyond(double[] load, double[] kept) {
        double[] rest = IntStream.range(0, load.length)
                .mapToDouble(item -> Levels.exceeds(load[item], kept[item]) ? load[item] - kept[item] : 0)
                .toArray();
        return DoubleStream.of(rest).anyMatch(amount -> amount > 0)
                ? Optional.of(inWords.apply(rest))
                : Optional.empty();
    }
}
