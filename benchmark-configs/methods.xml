<?xml version="1.0" encoding="UTF-8"?>
<!-- The three methods on the large cases. See docs/tuning.md. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>methods</name>
  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>30</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>data/dispatch-large.json</inputSolutionFile>
      <inputSolutionFile>data/convoy-large.json</inputSolutionFile>
      <inputSolutionFile>data/repairs-large.json</inputSolutionFile>
      <inputSolutionFile>data/gulf-coast.json</inputSolutionFile>
      <inputSolutionFile>data/flood-large.json</inputSolutionFile>
      <inputSolutionFile>data/stock-two-echelon-large.json</inputSolutionFile>
      <inputSolutionFile>data/stock-reliability-large.json</inputSolutionFile>
      <inputSolutionFile>data/centres-cost-large.json</inputSolutionFile>
      <inputSolutionFile>data/centres-fewest-large.json</inputSolutionFile>
      <inputSolutionFile>data/centres-coverage-large.json</inputSolutionFile>
      <inputSolutionFile>data/last-mile-large.json</inputSolutionFile>
    </problemBenchmarks>
    <subSingleCount>1</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>simulated annealing</name>
    <solver>
      <constructionHeuristic/>
      <!-- With no acceptor and no move selector, this is the search that solve runs. -->
      <localSearch/>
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
