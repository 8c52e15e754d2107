<#-- The paths of cumulative residuals, with their supremum tests. -->

<#macro title>Cumulative residuals</#macro>

<#macro leftOut>the cumulative residual tests</#macro>

<#macro methods paths>
  <@b>Cumulative residuals.</@b> In the main models, the proportionality of each term and the linear
  form of each numeric covariate have supremum tests <@cite>lin<#if study.competing> li</#if></@cite>, against ${paths} simulated paths.
</#macro>

<#macro question it form><#if form>${it.variable}: linear form<#else>${term(it)}</#if></#macro>

<#macro table paths>
  <@the.title>Supremum tests of the cumulative residuals</@>
  <@the.supremum>Supremum</@>
  <@the.note>
    Rows test proportional hazards, or a numeric covariate’s linear form where they say so. The
    p-value is the share of ${paths} simulated paths that stray as far from 0, counting the observed
    one.
  </@>
</#macro>

<#macro figure inDoubt>
  <@the.title>Cumulative residuals <#if inDoubt>of the doubtful terms </#if>among simulated paths</@>
  <@the.description>
    For each term, cause and model, the observed path of cumulative residuals drawn among paths
    simulated under the model, with its p-value.
  </@>
  <@the.axis>Residuals</@>
  <@the.note>
    If the model is right, the observed path looks like the simulated ones, of which a few are
    drawn. Paths over time are standardised scores; paths over a covariate are sums of martingale
    residuals.
  </@>
</#macro>

<#macro labels>
  <@the.observed>Observed</@>
  <@the.simulated>Simulated under the model</@>
  <@the.value>Covariate’s value</@>
</#macro>

<#macro panel hazard p>${(hazard == "cause-specific")?then("Cox", "Fine–Gray")}<#if p?has_content>, ${p}</#if></#macro>
