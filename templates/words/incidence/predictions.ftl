<#-- The models' predicted incidence, over the observed curves and for the plan's profiles. -->

<#macro title>Predicted incidence</#macro>

<#macro leftOut>the predicted incidence</#macro>

<#macro methods>
  <@b>Predicted incidence.</@b> Each main model’s predictions, from Breslow’s baseline hazards, are
  averaged over its subjects with all of them given the same arm, if there are arms. Their standard errors come from each subject’s influence on the coefficients, the baseline hazards
  and the mean <@cite>ozenne</@cite>.
</#macro>

<#macro labels>
  <@the.observed>Observed</@>
  <@the.observedColumn>Observed, %</@>
  <@the.predictedColumn>Predicted, % (${ci()})</@>
</#macro>

<#macro line hazard>${model(hazard)} prediction</#macro>

<#macro varyingColumn variable>With ${variable} changing with time, %</#macro>

<#macro curves varying="">
  <@the.title>
    <#if varying?has_content>
      Predicted incidence when the effect of ${varying} changes with time
    <#else>
      Predicted and observed incidence
    </#if>
  </@>
  <@the.description>
    For each cause and arm, the cumulative incidence that each model predicts, drawn over the
    observed curve.
  </@>
  <@the.axis>Incidence (%)</@>
  <@the.note>
    A prediction that strays from the observed curve points to a poor fit, or to arms that differ in
    their covariates. Each cause has its own vertical scale.
  </@>
</#macro>

<#macro table>
  <@the.title>Predicted incidence, standardised to the subjects</@>
  <@the.note>
    Predictions are means over the main model’s subjects; the observed incidence is that of the
    group itself. 
  </@>
</#macro>

<#macro profiles profiles>
  <@the.title>Predicted incidence for the plan’s profiles</@>
  <@the.stub>Profile</@>
  <@the.note>
    <#list profiles as p>${p.label}: ${list(p.values?map(v -> "${v.variable} = ${v.value}"))}. </#list>
    Whatever a profile does not set is averaged over the subjects.
  </@>
</#macro>
