<#-- The diagnostic plots of proportional hazards. -->

<#macro labels>
  <@the.smooth>Smooth</@>
  <@the.constant>The model’s constant log ratio</@>
  <@the.firstLevel>First level’s cum. hazard</@>
  <@the.tooFew>Too few events</@>
</#macro>

<#macro against variable reference>${variable} (against ${reference})</#macro>

<#macro residuals inDoubt>
  <@the.title>Scaled Schoenfeld residuals of the main model<#if inDoubt>’s doubtful terms</#if></@>
  <@the.description>
    Small scatter plots of scaled Schoenfeld residuals against time, with a smooth and its band, for
    each term, cause and model.
  </@>
  <@the.axis>Log ratio</@>
  <@the.note>
    Each dot is an event. The smooth, a restricted cubic spline, estimates the log hazard ratio at
    each time; under proportional hazards it is level. Its band uses the model-based variance.
  </@>
</#macro>

<#macro howEstimated hazards>
  Cumulative hazards are Nelson–Aalen estimates,
  <#if hazards?seq_contains("subdistribution")>
    or for Fine–Gray −log(1${nbsp}−${nbsp}cumulative incidence),
  </#if>
  without adjustment or strata.
</#macro>

<#macro logHazards hazards>
  <@the.title>Log cumulative hazard against log time</@>
  <@the.description>
    Small plots of each level's cumulative hazard against time, both on log axes, for each
    categorical variable, cause and model.
  </@>
  <@the.axis>Cum. hazard</@>
  <@the.note>
    Both axes are logarithmic. Under proportional hazards the curves are parallel.
    <@howEstimated hazards/>
  </@>
</#macro>

<#macro hazardAgainstHazard hazards>
  <@the.title>H–H plots</@>
  <@the.description>
    Small plots of each level's cumulative hazard against that of the first level, with the line
    that the model implies, for each categorical variable, cause and model.
  </@>
  <@the.axis>Cum. hazard</@>
  <@the.note>
    Each level’s cumulative hazard (vertical) against that of the first level (horizontal), while
    both are followed. Under proportional hazards a curve follows the thin straight line of its
    colour, whose slope is the unadjusted hazard ratio. <@howEstimated hazards/>
  </@>
</#macro>
