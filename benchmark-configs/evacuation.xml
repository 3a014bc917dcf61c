<?xml version="1.0" encoding="UTF-8"?>
<!-- Every kind of contestant on the evacuation cases. See docs/tuning.md. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>evacuation</name>
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>30</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>data/flood-small.json</inputSolutionFile>
      <inputSolutionFile>data/flood-large.json</inputSolutionFile>
    </problemBenchmarks>
    <subSingleCount>3</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>construction</name>
    <solver>
      <constructionHeuristic/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>late acceptance</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <acceptor>
          <lateAcceptanceSize>50</lateAcceptanceSize>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>tabu search</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <acceptor>
          <entityTabuSize>2</entityTabuSize>
        </acceptor>
        <forager>
          <acceptedCountLimit>10</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>simulated annealing</name>
    <solver>
      <constructionHeuristic/>
      <!-- With no acceptor and no move selector, this is the search that solve runs. -->
      <localSearch/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>stock moves</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <unionMoveSelector>
          <changeMoveSelector/>
          <swapMoveSelector/>
        </unionMoveSelector>
        <acceptor>
          <lateAcceptanceSize>50</lateAcceptanceSize>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>exact</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.reliefplan.constraints.bench.MethodPhase</customPhaseCommandClass>
        <customProperties>
          <property name="method" value="exact"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>auto</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.reliefplan.constraints.bench.MethodPhase</customPhaseCommandClass>
        <customProperties>
          <property name="method" value="auto"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
