<#-- The log-rank test beside Gray's test. -->

<#macro title>Tests of the arms</#macro>

<#macro leftOut analysis>${(analysis == "gray")?then("Gray’s test", "the log-rank test")}</#macro>

<#macro meanings hazards competing>
  <#if hazards?seq_contains("cause-specific")>
    The log-rank test compares <#if competing>cause-specific</#if> hazards.
  </#if>
  <#if hazards?seq_contains("subdistribution")>Gray’s test compares cumulative incidences.</#if>
</#macro>

<#macro methods hazards>
  <@b>Tests.</@b> <#if hazards?seq_contains("cause-specific")>
    The log-rank test <@cite>mantel</@cite> compares <#if study.competing>cause-specific</#if> hazards.
  </#if>
  <#if hazards?seq_contains("subdistribution")>Gray’s test <@cite>gray</@cite> compares cumulative incidences.</#if>
  <#if study.arms?size gt 2>
    All arms are compared at once, and each arm with ${referenceArm()}, using those two arms alone.
  </#if>
  The tests are not adjusted for covariates.
</#macro>

<#macro heading hazard>${armTest(hazard)} test</#macro>

<#macro table hazards>
  <@the.title>Tests of a difference between arms</@>
  <@the.stub>Comparison</@>
  <@the.note>
    df, degrees of freedom. <@meanings hazards endpoint.competing/> <@stratified/> The p-values are
    not adjusted for multiplicity.
  </@>
</#macro>
