<#-- Events over the time at risk. -->

<#macro title>Event rates</#macro>

<#macro leftOut>the event rates</#macro>

<#macro methods>
  <@b>Rates.</@b> A cause’s rate is its first events over the time until an event of any cause or
  censoring, with exact Poisson limits<#if study.robust>, or with clusters or weights robust ones</#if>.
</#macro>

<#macro table>
  <@the.title>Event rates</@>
  <@the.events>Events</@>
  <@the.years>Subject-years</@>
  <@the.rate>Per 100 subject-years<@br/>(${ci()})</@>
  <@the.note>
    CI, confidence interval (${endpoint.robust?then("robust, on the log scale", "exact Poisson")}).
    <#if endpoint.weighted>The rate is weighted; the events and the years are not.</#if> A rate is an average of the hazard over follow-up, and
    is not a risk. <#if endpoint.landmark??>Time at risk starts at the landmark.</#if>
  </@>
</#macro>
