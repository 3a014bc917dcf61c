<?xml version="1.0" encoding="UTF-8"?>
<!-- A solver configuration to copy. See docs/tuning.md. -->
<solver xmlns="https://timefold.ai/xsd/solver">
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
