package org.reliefplan.planner.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.ModelRegister;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.WholeProgram;

/**
 * The one place that ties a model's parts together. A definition takes part in further studies by also implementing
 * their interfaces: {@code TradeOffs} or {@code Dials}, {@code Hedges.Source}, {@code KnobSource} and {@code Feeder}.
 *
 * @param <Q> its problems
 * @param <P> its plans
 */
public interface ModelDefinition<Q extends Problem<P>, P> {
    /** Its tables, pins and generator, and through its problems the checker and the report. */
    Model model();

    Class<Q> problemClass();

    /** Posts better and better plans until the budget is spent. */
    void search(Q problem, Closures closures, SolutionPool<P> pool, SearchBudget budget);

    /** A valid plan as the search's entities. */
    Analysis analysis(Q problem, P plan);

    /** Posts bounds and plans until the best plan is proven or the time is up. It runs only in the exact method's process. */
    void prove(Q problem, Driver<P> driver);

    WholeProgram<P> program(Q problem);

    /** A sentence on the plans that its program leaves out; empty if it holds them all. */
    default String programLimit(Q problem) {
        return "";
    }

    default Preparation preparation() {
        return new Preparation() {};
    }

    /** Empty where replanning keeps the earlier plan's past as it is. Throws if the result or the records do not fit the data. */
    default Optional<Restart> restart(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        return Optional.empty();
    }

    /** Plans with the same moves as this one and other loads. */
    default List<P> reloaded(Q problem, P plan) {
        return List.of();
    }

    /** By id, the sites that each of its fixed routes passes. */
    default Map<String, List<String>> routes(Dataset data) {
        return Map.of();
    }

    /** The links that can be used only if they are repaired. */
    default Predicate<Arc> damaged(Dataset data) {
        return link -> false;
    }

    /** A register that has the definitions of its models. */
    interface Register extends ModelRegister {
        List<ModelDefinition<?, ?>> definitions();

        @Override
        default List<Model> models() {
            return definitions().stream().map(ModelDefinition::model).toList();
        }
    }

    static ModelDefinition<?, ?> of(Dataset data) {
        String model = Models.of(data).word();
        return find(definition -> definition.model().word().equals(model));
    }

    /** For a problem as its model reads it, with no pins or limits around it. */
    @SuppressWarnings("unchecked") // Each class of problem fixes its plans.
    static <P> ModelDefinition<Problem<P>, P> of(Problem<P> problem) {
        return (ModelDefinition<Problem<P>, P>)
                find(definition -> definition.problemClass().isInstance(problem));
    }

    private static ModelDefinition<?, ?> find(Predicate<ModelDefinition<?, ?>> wanted) {
        return Models.REGISTERS.stream()
                .filter(Register.class::isInstance)
                .flatMap(register -> ((Register) register).definitions().stream())
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("This model has no registered definition."));
    }

    /** The program of a plan's amounts, with its decisions fixed; empty if there is none of a size that can be solved. */
    default Optional<Choices<P>> amountsProgram(Q problem, Incumbent<P> plan) {
        WholeProgram<P> whole = program(problem);
        return whole.movesOf() == null && whole.size() > 500_000 ? Optional.empty() : whole.withDecisionsOf(plan);
    }
}
