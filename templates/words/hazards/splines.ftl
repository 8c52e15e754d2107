<#-- Covariates whose effect is a curve. -->

<#macro title>Splines</#macro>

<#macro methods>
  <@b>Splines.</@b> A covariate with knots enters the models as a restricted cubic spline, which is straight beyond
  the outer ones <@cite>harrell</@cite>. Wald tests ask whether it has any effect, and whether that departs from a straight line.
</#macro>

<#macro tests splines>
  <@the.title>Tests of the splines</@>
  <@the.stub>Test</@>
  <@the.note>
    df, degrees of freedom. Wald tests in the main model.
    <#list splines as s>${s.variable} has knots at ${list(s.knots)}. </#list>
  </@>
</#macro>

<#macro test variable form>${variable}: ${form?then("departure from a line", "any effect")}</#macro>

<#macro curves splines>
  <@the.title>Hazard ratios against each covariate that is a spline</@>
  <@the.description>For each cause and model, the hazard ratio against the covariate’s value, with its confidence band.</@>
  <@the.axis>Hazard ratio</@>
  <@the.note>
    From the main model, against the median: ${list(splines?map(s -> "${s.reference} for ${s.variable}"))}. Bands are pointwise
    ${study.level} intervals. Curves run from the 1st to the 99th percentile; the axis is logarithmic, and cut at 0.1 and 10.
  </@>
</#macro>
