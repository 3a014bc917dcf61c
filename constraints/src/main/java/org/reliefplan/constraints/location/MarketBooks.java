package org.reliefplan.constraints.location;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.constraints.ledger.Account;
import org.reliefplan.constraints.ledger.Books;
import org.reliefplan.constraints.ledger.Posting;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.linear.Rule;

/** The accounts of the models that serve a site whole. A program of all their pairs would take too long to build. */
final class MarketBooks implements Books<SitingPlan> {
    private final Market market;
    private final boolean countsCentres;
    private final int customers;
    private final int widest;
    private final int firstPair;
    private final double allDemand;
    private final Account openCount;

    MarketBooks(Market market, boolean countsCentres) {
        this.market = market;
        this.countsCentres = countsCentres;
        customers = market.demand().length;
        widest = market.facilities().list().stream()
                .mapToInt(facility -> facility.sizes().size())
                .max()
                .orElse(1);
        firstPair = widest * market.facilities().count();
        allDemand = DoubleStream.of(market.demand()).sum();
        openCount = new Account(
                Rule.OPEN_COUNT,
                -1,
                market.facilities().leastOpen(),
                market.facilities().mostOpen());
    }

    List<Posting> postings(int[] sizes, int[] servedBy) {
        return IntStream.concat(
                        IntStream.range(0, sizes.length)
                                .filter(place -> sizes[place] != Openings.CLOSED)
                                .map(place -> place * widest + sizes[place]),
                        IntStream.range(0, customers)
                                .filter(customer -> servedBy[customer] != Clusters.NONE)
                                .map(customer -> firstPair + customer * sizes.length + servedBy[customer]))
                .mapToObj(variable -> new Posting(variable, 1))
                .toList();
    }

    @Override
    public List<Slot> slots() {
        return IntStream.range(0, market.facilities().count())
                .mapToObj(place -> new Slot(
                        market.facilities().get(place).site(),
                        Flow.ALWAYS,
                        IntStream.range(
                                        place * widest,
                                        place * widest
                                                + market.facilities()
                                                        .get(place)
                                                        .sizes()
                                                        .size())
                                .toArray()))
                .toList();
    }

    @Override
    public int variables() {
        return firstPair + customers * market.facilities().count();
    }

    private static Account atMost(Rule rule, int key, double most) {
        return new Account(rule, key, Double.NEGATIVE_INFINITY, most);
    }

    @Override
    public void enter(int variable, double value, Consumer<Account.Entry> entries) {
        Account cost = Account.level(countsCentres ? 2 : 1);
        if (variable < firstPair) {
            Size size = market.facilities().get(variable / widest).sizes().get(variable % widest);
            entries.accept(atMost(Rule.CAPACITY, variable / widest, 0).of(-Math.min(allDemand, size.capacity())));
            entries.accept(openCount.of(1));
            entries.accept(Account.level(1).of(countsCentres ? 1 : size.openCost()));
            if (size.quota() >= 0) {
                entries.accept(atMost(
                                Rule.OPEN_COUNT,
                                size.quota(),
                                market.facilities().quotas()[size.quota()])
                        .of(1));
            }
            return;
        }
        int customer = (variable - firstPair) / market.facilities().count();
        int place = (variable - firstPair) % market.facilities().count();
        entries.accept(atMost(Rule.CAPACITY, place, 0).of(market.demand()[customer]));
        entries.accept(atMost(Rule.DEMAND, customer, 1).of(1));
        entries.accept(Account.level(0).of(-market.demand()[customer]));
        entries.accept(cost.of(market.cost()[place][customer]));
    }

    @Override
    public List<Account.Entry> opening() {
        return List.of(openCount.of(0), Account.level(0).of(allDemand));
    }

    @Override
    public SitingPlan plan(List<Posting> postings) {
        int count = market.facilities().count();
        return SitingPlan.of(
                postings.stream()
                        .map(Posting::variable)
                        .filter(variable -> variable < firstPair)
                        .map(variable -> new Opening(
                                market.facilities().get(variable / widest).site(), variable % widest, Flow.ALWAYS))
                        .toList(),
                postings.stream()
                        .map(posting -> posting.variable() - firstPair)
                        .filter(pair -> pair >= 0)
                        .map(pair -> Flow.assignment(
                                market.facilities().get(pair % count).site(),
                                market.sites()[pair / count],
                                market.demand()[pair / count]))
                        .toList());
    }
}
