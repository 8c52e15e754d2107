<#-- The figures of an endpoint's curves. A description is the figure's alternative text. -->

<#macro labels>
  <@the.atRisk>Number at risk</@>
  <@the.events>Events so far</@>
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

<#macro axisEnd limit>
  <#if study.shells && limit != "horizon">
    The axis ends where fewer than ten remain at risk in some arm, or at the last timepoint if that is later.
  <#else>
    <#switch limit>
      <#on "horizon">The axis ends at the horizon.
      <#on "few-at-risk">The axis ends where fewer than ten remain at risk<#if study.arms?has_content> in some arm</#if>.
      <#on "timepoint">The axis ends at the last timepoint; fewer than ten remain at risk<#if study.arms?has_content> in some arm</#if> by then.
      <#on "follow-up">The axis ends with follow-up.
    </#switch>
  </#if>
</#macro>

<#macro tests tested>
  <#list tested>
    Unadjusted tests<#if endpoint.robust> (robust score tests)</#if><#if endpoint.strata?has_content>, stratified by ${list(endpoint.strata)}</#if>
    , over all of follow-up.
    <#items as one>
      ${one.cause}<#if study.arms?size gt 2>, ${one.term.level}</#if>:
      ${one.tests?map(test -> "${armTest(test.hazard)?replace('Log', 'log')} ${test.p}")?join(", ")}.
    </#items>
  </#list>
</#macro>

<#macro incidence t causes limit tested>
  <@the.title>Cumulative incidence</@>
  <@the.description><@described t causes/></@>
  <@the.axis>Cumulative incidence (%)</@>
  <@the.note>Aalen–Johansen estimates. <@bands/> <@axisEnd limit/> <@tests tested/></@>
</#macro>

<#macro eventFree limit tested>
  <@the.title>${endpoint.competing?then("Event-free survival", "Kaplan–Meier curves")}</@>
  <@the.description>
    Step curves of the percentage of subjects free of any event over time, with confidence bands and
    numbers at risk.
  </@>
  <@the.axis>Event-free (%)</@>
  <@the.note>
    The share free of ${endpoint.competing?then("any event", endpoint.primary)}; a tick is a censoring.
    <@bands/> <@axisEnd limit/> <@tests tested/>
  </@>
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
