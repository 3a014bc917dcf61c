package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import ai.timefold.solver.core.impl.io.jaxb.TimefoldXmlSerializationException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** A user's Timefold solver XML: which local search runs after the construction, and on which moves. */
public final class Tuning {
    /** Simulated annealing on the model's own moves. */
    public static final Tuning STANDARD = new Tuning(new SolverConfig());

    private final SolverConfig config;
    private final boolean anneals;

    private Tuning(SolverConfig config) {
        this.config = config;
        anneals = given().filter(phase -> phase.getAcceptorConfig() != null || phase.getLocalSearchType() != null)
                .isEmpty();
    }

    /** Throws with all that cannot be followed. */
    public static Tuning parse(String xml, String file) {
        try {
            return of(SolverConfig.createFromXmlReader(validated(xml, "solver", SolverConfig.XML_NAMESPACE)), file);
        } catch (IllegalArgumentException | IllegalStateException | TimefoldXmlSerializationException e) {
            throw new FaultyInput(file, "is no Timefold solver configuration: " + reason(e));
        }
    }

    public static Tuning of(SolverConfig config, String file) {
        Tuning tuning = new Tuning(config);
        Faults faults = new Faults(file);
        if (config.getSolutionClass() != null
                || config.getEntityClassList() != null
                || config.getScoreDirectorFactoryConfig() != null) {
            faults.error("leave out solutionClass, entityClass and scoreDirectorFactory; each model sets its own");
        }
        if (config.getMoveThreadCount() != null || config.getNearbyDistanceMeterClass() != null) {
            faults.error("moveThreadCount and nearby selection are paid features of Timefold");
        }
        if (!tuning.phases().stream()
                .map(phase -> phase instanceof ConstructionHeuristicPhaseConfig
                        ? "c"
                        : phase instanceof LocalSearchPhaseConfig ? "l" : "?")
                .collect(Collectors.joining())
                .matches("c?l?")) {
            faults.error("the phases must be a constructionHeuristic, a localSearch, or the one and then the other");
        }
        Terminations.check(config.getTerminationConfig(), tuning.phases(), faults);
        faults.throwIfAny();
        try {
            StockMoves.requireBuildable(tuning);
        } catch (RuntimeException e) {
            throw new FaultyInput(file, "Timefold cannot run this localSearch: " + reason(e));
        }
        return tuning;
    }

    /** Without its namespace, Timefold would pass over a misspelt element. */
    public static StringReader validated(String xml, String root, String namespace) {
        return new StringReader(
                xml.replaceFirst("<" + root + "\\s*(/?>)", "<" + root + " xmlns=\"" + namespace + "\"$1"));
    }

    /** The innermost message, which names the element. */
    public static String reason(Throwable fault) {
        return Text.printable(String.valueOf(ExceptionUtils.getRootCause(fault).getMessage())
                .replaceAll("\\s+", " ")
                .replaceAll("\"https://timefold[^\"]*\":|cvc-[\\w.-]+: ", ""));
    }

    /** What {@link #parse} makes this of again; empty for the standard one. */
    public String xml() {
        return equals(STANDARD) ? "" : xmlOf(config);
    }

    public static String xmlOf(SolverConfig config) {
        StringWriter xml = new StringWriter();
        new SolverConfigIO().write(config, xml);
        return xml.toString();
    }

    private List<PhaseConfig<?>> phases() {
        List<PhaseConfig<?>> phases = new ArrayList<>();
        Optional.ofNullable(config.getPhaseConfigList()).ifPresent(given -> given.forEach(phases::add));
        return phases;
    }

    private Optional<LocalSearchPhaseConfig> given() {
        return phases().stream()
                .filter(LocalSearchPhaseConfig.class::isInstance)
                .map(phase -> (LocalSearchPhaseConfig) phase.copyConfig())
                .findFirst();
    }

    public boolean constructsOnly() {
        return !phases().isEmpty() && given().isEmpty();
    }

    boolean usesStockMoves() {
        return given().map(LocalSearchPhaseConfig::getMoveSelectorConfig)
                .filter(moves -> !(moves instanceof MoveIteratorFactoryConfig own
                        && DraftMoves.class.equals(own.getMoveIteratorFactoryClass())))
                .isPresent();
    }

    public boolean usesOwnMoves() {
        return !constructsOnly() && !usesStockMoves();
    }

    /** Whether the round's temperature decides which moves are taken, so that hopeless ones need no score. */
    boolean anneals() {
        return anneals;
    }

    public Optional<Double> seconds() {
        return Optional.ofNullable(config.getTerminationConfig())
                .map(TerminationConfig::calculateTimeMillisSpentLimit)
                .map(millis -> millis / 1e3);
    }

    public Optional<Long> steps() {
        return Optional.ofNullable(config.getTerminationConfig()).map(TerminationConfig::getMoveCountLimit);
    }

    /** The deadline of a search in this pool, with the terminations that are neither time nor steps. */
    public Deadline watching(SolutionPool<?> pool, Deadline deadline) {
        TerminationConfig own = config.getTerminationConfig();
        return own == null ? deadline : Terminations.watching(own, pool, deadline);
    }

    public Optional<Long> seed() {
        return Optional.ofNullable(config.getRandomSeed());
    }

    EnvironmentMode mode() {
        return Objects.requireNonNullElse(config.getEnvironmentMode(), EnvironmentMode.NO_ASSERT);
    }

    /** A starting temperature that is a plain number is a multiple of the model's own, since scores differ in length. */
    LocalSearchPhaseConfig localSearch(DoubleFunction<BendableLongScore> temperature) {
        LocalSearchPhaseConfig phase = given().orElseGet(LocalSearchPhaseConfig::new);
        if (phase.getAcceptorConfig() == null && phase.getLocalSearchType() == null) {
            phase.setAcceptorConfig(new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature("1"));
        }
        if (phase.getForagerConfig() == null && phase.getLocalSearchType() == null) {
            phase.setForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        }
        LocalSearchAcceptorConfig acceptor = phase.getAcceptorConfig();
        String heat = acceptor == null ? null : acceptor.getSimulatedAnnealingStartingTemperature();
        if (acceptor != null && heat != null && heat.strip().matches("\\d+\\.?\\d*")) {
            acceptor.setSimulatedAnnealingStartingTemperature(
                    temperature.apply(Double.parseDouble(heat)).toString());
        }
        if (phase.getMoveSelectorConfig() == null) {
            phase.setMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(DraftMoves.class));
        }
        return phase;
    }
}
