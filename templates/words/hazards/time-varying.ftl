<#-- Effects that change with time: their tests, their values at the timepoints, and their curves. -->

<#macro title>Effects that change with time</#macro>

<#macro leftOut>effects that change with time</#macro>

<#macro methods>
  <@b>Effects that change with time.</@b> Each is its own extension of the main models, by products
  of the variable with functions of time, which have a Wald test. Their forms are given with the
  tests.
</#macro>

<#macro tests effects>
  <@the.title>Tests of change with time</@>
  <@the.note>
    df, degrees of freedom. Wald tests that the ratio is constant.
    <#list effects as e>
      <#local points = list(e.points?map(time))>
      ${e.variable}:
      <#switch e.form>
        <#on "linear">the log ratio is linear in time.
        <#on "log">the log ratio is linear in log time.
        <#on "step">the ratio changes just after ${points}.
        <#on "spline">
          the log ratio is a restricted cubic spline, with knots at
          ${points?has_content?then(points, "the 10th, 50th and 90th percentiles of the cause’s event times")}.
      </#switch>
    </#list>
  </@>
</#macro>

<#macro ratios>
  <@the.title>Hazard ratios at the timepoints</@>
  <@the.note>
    <@abbreviations/> A ratio at a later time compares those still at risk then, who are no longer
    the groups that were formed at entry.
  </@>
</#macro>

<#macro curves>
  <@the.title>Hazard ratios over time</@>
  <@the.description>
    For each term, cause and model, the hazard ratio over time with its confidence band, and the
    main model’s constant ratio.
  </@>
  <@the.axis>Hazard ratio</@>
  <@the.note>
    Curves run from the cause’s first event to its last. The axis is logarithmic, and cut at 0.1 and
    10.
  </@>
</#macro>

<#macro legend>
  <@the.ratio>Ratio at each time</@>
  <@the.constant>The main model’s constant ratio</@>
</#macro>
