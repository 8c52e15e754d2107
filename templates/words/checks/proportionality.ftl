<#-- The tests of proportional hazards. Their plots are in plots.ftl. -->

<#macro title>Proportional hazards</#macro>

<#macro leftOut analysis>
  the checks of the ${(analysis == "ph-fine-gray")?then("Fine–Gray", "cause-specific")} models
</#macro>

<#macro tests hazards>
  <#if hazards?seq_contains("cause-specific")>
    The Cox model has the Grambsch–Therneau score test, on the Kaplan–Meier scale of time<#if study.robust>, and robust with clusters or weights</#if>.
  </#if>
  <#if hazards?seq_contains("subdistribution")>
    The Fine–Gray model has the Wald test of an added interaction with time.
  </#if>
</#macro>

<#macro methods hazards>
  <@b>Model checks.</@b> Proportional hazards are tested for each variable, and globally in an
  adjusted model <@cite>grambsch</@cite>. <@tests hazards/> Scaled Schoenfeld residuals are plotted for each term; for
  categorical variables, so are log cumulative hazards, and each level’s cumulative hazard against
  the first level’s (H–H plots).
</#macro>

<#macro heading hazard adjusted both>
  <#if both>${model(hazard)},<@br/>${adjusted?then("adjusted", "unadjusted")}<#else>${modelHeading(hazard)}</#if>
</#macro>

<#macro table hazards>
  <@the.title>Tests of proportional hazards</@>
  <@the.global>Global</@>
  <@the.note>
    df, degrees of freedom: the coefficients that have an estimate. <@tests hazards/> A small
    p-value suggests that the ratio changes with time; a large one does not show that it is
    constant. Each test has the subjects of its model.
  </@>
</#macro>
