<#-- The tables of the design's scenarios. -->

<#macro noData>From the design’s assumptions; no data are used</#macro>

<#macro labels>
  <@the.scenario>Scenario</@>
  <@the.events>Events</@>
  <@the.subjects>Subjects</@>
</#macro>

<#macro dashes>
  A Fine–Gray scenario says nothing of the competing hazard, so it has no cause-specific side (–).
</#macro>

<#macro sizes anyCauseSpecific anyFineGray anyMargin anyLooks>
  <@the.title>Events and subjects needed for the planned power</@>
  <@the.chance>Chance of<@br/>an event, %</@>
  <@the.causeSpecific>Cause-specific approach</@>
  <@the.fineGray>Fine–Gray approach</@>
  <@the.margin>Margin</@>
  <@the.csHr>csHR</@>
  <@the.sHr>sHR</@>
  <@the.note>
    csHR, cause-specific hazard ratio; sHR, subdistribution hazard ratio. Events are those of the
    cause of interest, and subjects are those of both arms.
    <#if anyCauseSpecific>A cause-specific scenario’s sHR is the one that its hazards imply.</#if>
    <#if anyMargin>
      Where there is a margin, each ratio is tested against it, and not against 1.
    </#if>
    <#if anyLooks>With interim looks, the counts are those of a trial that runs to its end.</#if>
    <#if anyFineGray><@dashes/></#if>
  </@>
</#macro>

<#macro power anyFineGray anyMargin anyLooks>
  <@the.title>Power by formula and by simulation</@>
  <@the.expected>Expected<@br/>events</@>
  <@the.trials>Trials<@br/>simulated</@>
  <@the.causeSpecific>Cause-specific<@br/>power, %</@>
  <@the.fineGray>Fine–Gray<@br/>power, %</@>
  <@the.formula>Formula</@>
  <@the.simulated>Simulated (SE)</@>
  <@the.note>
    SE, standard error of the simulation. The subjects are the number that the scenario gives, or
    else the number that its own approach needs.
    <#if anyMargin>With a margin, the power is that of ruling the margin out.</#if>
    <#if anyLooks>
      With interim looks, the power is that of crossing a boundary at any look, and the events are
      those of a trial that runs to its end.
    </#if>
    <#if anyFineGray><@dashes/></#if>
  </@>
</#macro>

<#macro correction>
  <@the.title>The correction for a correlated covariate</@>
  <@the.correlation>Correlation</@>
  <@the.factor>Factor</@>
  <@the.uncorrected>Uncorrected</@>
  <@the.corrected>Corrected</@>
  <@the.note>
    Adjusting for a covariate whose correlation with the arm is ρ multiplies the events needed by
    the factor 1/(1 − ρ²). Randomisation makes ρ nearly 0.
  </@>
</#macro>

<#macro assumptions unit="">
  <@the.title>The assumptions of each scenario</@>
  <@the.stub>Assumption</@>
  <@the.test>The test</@>
  <@the.incidence>Cumulative incidence</@>
  <@the.hazards>Hazards<#if unit?has_content> a ${singular(unit)}</#if></@>
  <@the.duration>Duration<#if unit?has_content>, ${unit}</#if></@>
  <@the.note>
    Values by arm are those of the reference and then of the experimental arm. A dash marks what a
    scenario does not use.
    <#if !unit?has_content>Times and hazards are in one unit, which the plan does not name.</#if>
  </@>
</#macro>

<#macro test anyMargin>
  <@the.approach>Approach</@>
  <@the.ratio>${anyMargin?then("True ratio", "Ratio to detect")}</@>
  <@the.margin>Margin to rule out</@>
  <@the.level>Two-sided level</@>
  <@the.power>Power</@>
  <@the.share>Experimental arm’s share</@>
  <@the.correlation>Correlation with a covariate</@>
  <@the.looks>Interim looks, share of the events</@>
  <@the.spending>Spending function</@>
</#macro>

<#macro spending spending>${(spending == "pocock")?then("Pocock", "O’Brien–Fleming")}</#macro>

<#macro approach approach>${(approach == "fine-gray")?then("Fine–Gray", "Cause-specific")}</#macro>

<#macro risks unit="">
  <@the.overall>Of interest, both arms together</@>
  <@the.censored>Share of it that is censored</@>
  <@the.at>At time<#if unit?has_content>, ${unit}</#if></@>
  <@the.interest>Of interest, by arm</@>
  <@the.competing>Competing, by arm</@>
  <@the.ratio>Their ratio</@>
  <@the.dropout>Loss to follow-up, in each arm</@>
</#macro>

<#macro duration>
  <@the.accrual>Accrual</@>
  <@the.followUp>Follow-up after the last entry</@>
  <@the.toEvent>To the event</@>
</#macro>

<#-- In a terminal. -->
<#macro caution text>Caution. ${text}.</#macro>
