<#-- The figures of an endpoint's curves. A description is the figure's alternative text. -->

<#macro labels>
  <@the.atRisk>Number at risk</@>
  <@the.eventFree>Event-free</@>
  <@the.noSubjects>No subjects</@>
  <@the.shortAxis>Incidence (%)</@>
</#macro>

<#macro described t causes>
  Step curves of cumulative incidence over time, with a panel for each cause. Percent at
  ${timepoint(t)}.
  <#list causes as c>${c.cause}: <#list c.arms as a>${a.arm} ${a.percent}<#sep>; </#list>. </#list>
</#macro>

<#macro bands>Shaded bands are pointwise ${study.level} confidence intervals.</#macro>

<#macro summary t causes>
  <@the.title>Cumulative incidence at a glance</@>
  <@the.description><@described t causes/></@>
  <@the.axis>Incidence (%)</@>
</#macro>

<#macro incidence t causes>
  <@the.title>Cumulative incidence, with confidence bands</@>
  <@the.description><@described t causes/></@>
  <@the.axis>Cumulative incidence (%)</@>
  <@the.note>Aalen–Johansen estimates. <@bands/></@>
</#macro>

<#macro eventFree>
  <@the.title>Event-free survival</@>
  <@the.description>
    Step curves of the percentage of subjects free of any event over time, with confidence bands and
    numbers at risk.
  </@>
  <@the.axis>Event-free (%)</@>
  <@the.note>Kaplan–Meier estimates for an event of any cause. <@bands/></@>
</#macro>

<#macro hazards>
  <@the.title>${endpoint.competing?then("Cumulative cause-specific hazards", "Cumulative hazard")}</@>
  <@the.description>Step curves of the cumulative hazard over time, with a panel for each cause.</@>
  <@the.axis>Cumulative hazard</@>
  <@the.note>
    Nelson–Aalen estimates. The slope is the rate of the event among those still event-free; the
    height is not a probability.
  </@>
</#macro>

<#macro stacked>
  <@the.title>How the causes share the total incidence</@>
  <@the.description>
    Stacked areas of the cumulative incidence of each cause over time, with a panel for each arm.
  </@>
  <@the.axis>Cumulative incidence (%)</@>
  <@the.note>
    The incidences are stacked: the top edge is the probability of any event, and the space above it
    that of none.
  </@>
</#macro>
