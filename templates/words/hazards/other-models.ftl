<#-- The models that need more data: internal covariates, and known times of censoring. -->

<#macro title>Further models</#macro>

<#macro leftOut>the model with known times of censoring</#macro>

<#macro timeDependentMethods>
  <@b>Time-dependent covariates.</@b> Each is 0 up to and including its onset and 1 after it, and is
  added to the main cause-specific model. The Fine–Gray model cannot take them, as their value is
  unknown after a competing event.
</#macro>

<#macro censoringCompleteMethods>
  <@b>Censoring-complete Fine–Gray.</@b> The main model is refitted with each subject who had a
  competing event at risk until their known potential censoring time, with no weights and a
  model-based variance.
</#macro>

<#macro timeDependent>
  <@the.title>Hazard ratios with time-dependent covariates</@>
  <@the.name>Time-dependent model</@>
  <@the.note>
    <@abbreviations/> A covariate that changes during follow-up can be a result of the treatment;
    adjusting for it then removes part of the treatment’s effect, and the ratio is no longer a
    randomised comparison. <@stratified/>
  </@>
</#macro>

<#macro censoringComplete>
  <@the.title>Fine–Gray ratios with known censoring times</@>
  <@the.name>Censoring-complete</@>
  <@the.note>
    <@abbreviations/> The censoring-complete model needs no weights, and is right only if follow-up
    would have ended at the given time and no sooner. <@stratified/>
  </@>
</#macro>
