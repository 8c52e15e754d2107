<#-- The curves of each scenario: its power, and the incidence that it implies. -->

<#macro labels>
  <@the.formula>Formula</@>
  <@the.simulated>Simulated</@>
  <@the.planned>Planned power</@>
  <@the.reference>Reference arm</@>
  <@the.experimental>Experimental arm</@>
  <@the.subjects>Subjects</@>
  <@the.interest>Cause of interest</@>
</#macro>

<#macro axes approach unit="">
  <#if approach == "fine-gray">
    <@the.ratio>Subdistribution hazard ratio</@>
    <@the.time>Time (no scale)</@>
    <@the.competing>Competing causes, as the simulation has them</@>
  <#else>
    <@the.ratio>Cause-specific hazard ratio</@>
    <@the.time>Time<#if unit?has_content> (${unit})</#if></@>
    <@the.competing>Competing causes</@>
  </#if>
</#macro>

<#macro power anyMargin anyLooks>
  <@the.title>Power against the size and against the effect</@>
  <@the.description>
    For each scenario, curves of power against the number of subjects and against the hazard ratio,
    with the simulated power as a dot.
  </@>
  <@the.axis>Power (%)</@>
  <@the.note>
    Each scenario under its own approach. Against the ratio, the expected events are held at the
    scenario’s number.
    <#if anyMargin>With a margin, the power is that of ruling the margin out.</#if>
    <#if anyLooks>With interim looks, it is that of crossing a boundary at any look.</#if>
  </@>
</#macro>

<#macro incidence anyFineGray>
  <@the.title>The cumulative incidence that the assumptions imply</@>
  <@the.description>
    For each scenario, the assumed cumulative incidence of the cause of interest and of the
    competing causes over time, by arm.
  </@>
  <@the.axis>Incidence (%)</@>
  <@the.note>
    <#if anyFineGray>
      A Fine–Gray scenario fixes only where the two curves of interest end, and how they relate.
      Their course in time, and the competing curves, are the simulation’s own assumptions.
    </#if>
  </@>
</#macro>
