package org.reliefplan.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.InstanceJson;

/** The published location problems in which one site serves each customer whole. Each becomes a centre model. */
public enum LocationFormat {
    /** OR-Library's set covering. The costs are passed over, and the columns are counted. */
    SCP {
        @Override
        Dataset read(NumberScanner in) {
            int rows = in.whole("the number of rows", InstanceJson.MOST_ROWS);
            int columns = in.whole("the number of columns", InstanceJson.MOST_ROWS);
            in.numbers(columns, "the cost of a column");
            Tables made = new Tables(new double[columns], new double[columns], ones(rows));
            for (int row = 0; row < rows; row++) {
                for (int left = in.whole("the number of columns of row " + (row + 1), columns); left > 0; left--) {
                    made.link(in.whole("a column of row " + (row + 1), columns) - 1, row, 1);
                }
            }
            return made.end(in, "centres-fewest", Dataset.row("max_km", 1));
        }
    },

    /** Holmberg, Rönnqvist and Yuan (1999), and Yang, Chu and Chen (2012): the costs come site by site. */
    HOLMBERG {
        @Override
        Dataset read(NumberScanner in) {
            int sites = in.whole("the number of sites", MOST_SITES);
            int customers = in.whole("the number of customers", InstanceJson.MOST_ROWS / sites);
            double[][] own = capacitiesAndCosts(in, sites);
            Tables made = new Tables(own[0], own[1], demands(in, customers));
            for (int site = 0; site < sites; site++) {
                made.links(site, in.numbers(customers, "a cost of site " + (site + 1)));
            }
            return made.end(in, COST, Dataset.row());
        }
    },

    /** Díaz and Fernández (2002): the costs come first, customer by customer. */
    DIAZ {
        @Override
        Dataset read(NumberScanner in) {
            int customers = in.whole("the number of customers", MOST_SITES);
            int sites = in.whole("the number of sites", InstanceJson.MOST_ROWS / customers);
            double[] costs = in.numbers(customers * sites, "a cost");
            double[] demand = demands(in, customers);
            double[] openCosts = in.numbers(sites, "a fixed cost");
            Tables made = new Tables(in.numbers(sites, "a capacity"), openCosts, demand);
            IntStream.range(0, costs.length).forEach(each -> made.link(each % sites, each / sites, costs[each]));
            return made.end(in, COST, Dataset.row());
        }
    },

    /** UflLib's simple format, as in the instances of Körkel and Ghosh. There are no capacities. */
    UFLLIB {
        @Override
        Dataset read(NumberScanner in) {
            int sites = in.whole("the number of sites", MOST_SITES);
            int customers = in.whole("the number of customers", InstanceJson.MOST_ROWS / sites);
            in.number("the 0 that ends the first line");
            Tables made = new Tables(new double[sites], new double[sites], ones(customers));
            for (int site = 0; site < sites; site++) {
                in.whole("the number of site " + (site + 1), sites);
                made.openCosts[site] = in.number("the fixed cost of site " + (site + 1));
                made.links(site, in.numbers(customers, "a cost of site " + (site + 1)));
            }
            return made.end(in, COST, Dataset.row());
        }
    },

    /** Kratica et al. (2001), in the layout of OR-Library's warehouses. A capacity of 0 is no limit. */
    KRATICA {
        @Override
        Dataset read(NumberScanner in) {
            int sites = in.whole("the number of sites", MOST_SITES);
            int customers = in.whole("the number of customers", InstanceJson.MOST_ROWS / sites);
            double[][] own = capacitiesAndCosts(in, sites);
            Tables made = new Tables(own[0], own[1], new double[customers]);
            for (int customer = 0; customer < customers; customer++) {
                made.demand[customer] = demands(in, 1)[0];
                for (int site = 0; site < sites; site++) {
                    made.link(site, customer, in.number("a cost of customer " + (customer + 1)));
                }
            }
            return made.end(in, COST, Dataset.row());
        }
    },

    /** One problem of OR-Library's capacitated p-median. A cost is a distance cut down to a whole number, whatever the demand. */
    PMEDCAP {
        @Override
        Dataset read(NumberScanner in) {
            in.numbers(2, "the problem's number and its best value");
            int points = in.whole("the number of points", (int) Math.sqrt(InstanceJson.MOST_ROWS));
            int medians = in.whole("the number of medians", points);
            double capacity = in.number("the capacity");
            Tables made = new Tables(
                    DoubleStream.generate(() -> capacity).limit(points).toArray(),
                    new double[points],
                    new double[points]);
            double[][] at = new double[points][];
            for (int point = 0; point < points; point++) {
                at[point] = in.numbers(3, "the number and the place of point " + (point + 1));
                made.demand[point] = demands(in, 1)[0];
            }
            for (int site = 0; site < points; site++) {
                double[] own = at[site];
                made.links(
                        site,
                        Stream.of(at)
                                .mapToDouble(other -> Math.floor(
                                        Math.hypot(own[1] - other[1], own[2] - other[2]) + Tolerances.ROUNDING))
                                .toArray());
            }
            return made.end(in, COST, Dataset.row("max_open", medians));
        }
    };

    private static final int MOST_SITES = 100_000;
    private static final String COST = "centres-cost";

    abstract Dataset read(NumberScanner in);

    /** A first line that begins with {@code FILE:} is passed over. */
    public static Dataset read(String format, String text, String file) {
        List<String> names = Stream.of(values()).map(Text::dashed).toList();
        if (!names.contains(format)) {
            Faults faults = new Faults("");
            faults.error(
                    "", 0, "--format", format, "must be one of " + String.join(", ", names) + Text.hint(format, names));
            faults.throwIfAny();
        }
        return values()[names.indexOf(format)].read(new NumberScanner(text.replaceFirst("^FILE:.*", ""), file));
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    private static double[] demands(NumberScanner in, int count) {
        double[] demand = new double[count];
        for (int each = 0; each < count; each++) {
            demand[each] = in.number("a demand");
            if (demand[each] == 0) {
                throw in.fault(
                        "a demand must be above 0, since a customer without one is not served and would cost nothing");
            }
        }
        return demand;
    }

    private static double[][] capacitiesAndCosts(NumberScanner in, int sites) {
        double[][] own = new double[2][sites];
        for (int site = 0; site < sites; site++) {
            own[0][site] = in.number("the capacity of site " + (site + 1));
            own[1][site] = in.number("the fixed cost of site " + (site + 1));
        }
        return own;
    }

    /** A link leads from a site to each customer that it may serve, and its km are the cost of one unit. */
    private static final class Tables {
        final double[] openCosts;
        final double[] demand;
        private final double[] capacities;
        private final List<Map<String, Object>> links = new ArrayList<>();

        Tables(double[] capacities, double[] openCosts, double[] demand) {
            this.capacities = capacities;
            this.openCosts = openCosts;
            this.demand = demand;
        }

        void link(int site, int customer, double cost) {
            links.add(Dataset.row(
                    "from",
                    "s" + (site + 1),
                    "to",
                    "c" + (customer + 1),
                    "km",
                    cost / demand[customer],
                    "one_way",
                    true));
        }

        void links(int site, double[] costs) {
            IntStream.range(0, costs.length).forEach(customer -> link(site, customer, costs[customer]));
        }

        Dataset end(NumberScanner in, String model, Map<String, Object> settings) {
            List<Map<String, Object>> sites = new ArrayList<>();
            for (int site = 0; site < capacities.length; site++) {
                Map<String, Object> row =
                        Dataset.row("id", "s" + (site + 1), "role", "centre", "open_cost", openCosts[site]);
                sites.add(capacities[site] == 0 ? row : Dataset.withCell(row, "capacity", capacities[site]));
            }
            IntStream.rangeClosed(1, demand.length).forEach(customer -> sites.add(Dataset.row("id", "c" + customer)));
            return in.end(
                    model,
                    Dataset.withCell(settings, "direction", "from_centre"),
                    sites,
                    links,
                    IntStream.range(0, demand.length)
                            .mapToObj(customer -> Dataset.row("site", "c" + (customer + 1), "amount", demand[customer]))
                            .toList());
        }
    }
}
