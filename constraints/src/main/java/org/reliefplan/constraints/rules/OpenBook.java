package org.reliefplan.constraints.rules;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.reliefplan.constraints.api.RuleBook;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.engine.AddedRules;
import org.reliefplan.domain.api.Handout;
import org.reliefplan.domain.api.Place;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.RouteDrive;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.api.Stockpile;
import org.reliefplan.domain.api.Transfer;
import org.reliefplan.domain.api.VehicleDeparture;
import org.reliefplan.domain.api.VehicleStop;
import org.reliefplan.domain.table.AttachedRules;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** Collects the rules that are entered for one constraint factory. */
final class OpenBook implements RuleBook {
    /** Keeps the sum of a million matches within the score. */
    private static final double MOST_BROKEN_BY = 1e6;

    /** One rule, with the class that entered it. */
    record Entry<A>(
            String author, String name, String level, UniConstraintStream<A> matches, ToDoubleFunction<A> amount) {
        /** A bound without the rules holds with them only because they never make a plan better. */
        double checked(A match) {
            double value = amount.applyAsDouble(match);
            if (Double.isNaN(value) || (!level.equals(AttachedRules.HARD) && (value < 0 || value > Column.LARGEST))) {
                throw new FaultyInput(
                        author,
                        "the rule \"" + name + "\" gave " + Numbers.plain(value) + " for " + match
                                + "; an amount must be from 0 to 1e12, since a reward would make the bounds false");
            }
            return level.equals(AttachedRules.HARD) ? Math.min(value, MOST_BROKEN_BY) : value;
        }
    }

    final List<Entry<?>> entries = new ArrayList<>();

    private final String model;
    private final ConstraintFactory factory;
    private final UniConstraintStream<Object> decisions;
    private String author = "";

    OpenBook(String model, ConstraintFactory factory, List<Rules> all) {
        this.model = model;
        this.factory = factory;
        decisions = factory.forEach(AddedRules.Listing.class).flattenLast(AddedRules.Listing::value);
        for (Rules rules : all) {
            author = rules.getClass().getName();
            int before = entries.size();
            try {
                rules.define(this);
            } catch (RuntimeException | LinkageError e) {
                throw RuleFaults.explained(e, List.of(rules))
                        .orElseGet(() -> new FaultyInput(author, "could not define its rules: " + e));
            }
            if (entries.size() == before) {
                throw new FaultyInput(author, "defines no rule for " + model + "; call forbid or penalise on the book");
            }
        }
    }

    private <T> UniConstraintStream<T> all(Class<T> kind) {
        return decisions.filter(kind::isInstance).map(kind::cast);
    }

    @Override
    public String model() {
        return model;
    }

    @Override
    public UniConstraintStream<Place> sites() {
        return factory.forEach(Place.class);
    }

    @Override
    public UniConstraintStream<SiteOpening> openings() {
        return all(SiteOpening.class);
    }

    @Override
    public UniConstraintStream<RoadRepair> repairs() {
        return all(RoadRepair.class);
    }

    @Override
    public UniConstraintStream<VehicleDeparture> departures() {
        return all(VehicleDeparture.class);
    }

    @Override
    public UniConstraintStream<RouteDrive> drives() {
        return all(RouteDrive.class);
    }

    @Override
    public UniConstraintStream<VehicleStop> stops() {
        return all(VehicleStop.class);
    }

    @Override
    public UniConstraintStream<Transfer> transfers() {
        return all(Transfer.class);
    }

    @Override
    public UniConstraintStream<Handout> handouts() {
        return all(Handout.class);
    }

    @Override
    public UniConstraintStream<Stockpile> stock() {
        return all(Stockpile.class);
    }

    @Override
    public <A> void forbid(String name, UniConstraintStream<A> matches, ToDoubleFunction<A> brokenBy) {
        penalise(name, AttachedRules.HARD, matches, brokenBy);
    }

    @Override
    public <A> void penalise(String name, String level, UniConstraintStream<A> matches, ToDoubleFunction<A> amount) {
        if (!name.matches("(?U)\\w[\\w -]*")
                || entries.stream().anyMatch(other -> Text.keyword(other.name()).equals(Text.keyword(name)))) {
            throw new FaultyInput(
                    author,
                    "the rule \"" + name + "\" needs a name of its own, made of letters, digits, spaces and dashes");
        }
        entries.add(new Entry<>(author, name, Text.keyword(level), matches, amount));
    }
}
