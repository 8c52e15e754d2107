<#-- The log-rank test's table of events. -->

<#macro title>Observed and expected events</#macro>

<#macro leftOut>the observed and expected events</#macro>

<#macro table>
  <@the.title>Observed and expected events of the log-rank test</@>
  <@the.observed>Observed (O)</@>
  <@the.expected>Expected (E)</@>
  <@the.ratio>Ratio of O/E (${ci()})</@>
  <@the.note>
    CI, confidence interval. E is the number expected if all arms had one hazard. Each ratio takes E
    from that arm and ${referenceArm()} alone, which differs from the E shown if there are other
    arms. It approximates the hazard ratio, and lies too near 1 when the effect is large.
    <@stratified/>
  </@>
</#macro>
