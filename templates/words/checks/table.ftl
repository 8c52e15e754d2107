<#-- The table of checks. docs/report.md has its rules. -->

<#macro table kinds onlyDoubtful>
  <@the.title>${onlyDoubtful?then("Doubtful checks", "Checks")} of the main model</@>
  <@the.stub>Check</@>
  <@the.figure>Value</@>
  <@the.verdict>Verdict</@>
  <@the.note>
    “Holds” means only that the check raised no doubt.
    <#if kinds?filter(k -> ["treatment", "covariates", "form"]?seq_contains(k))?has_content>
      A p-value is the smallest of its tests, and doubtful below ${study.alpha}.
    </#if>
    <#if kinds?seq_contains("influence")>
      Dfbeta is how far one subject moves a log ratio of the treatment, and doubtful beyond half a
      standard error.
    </#if>
    <#if kinds?seq_contains("worst-cases")>
      The worst cases count all the competing events as events, or none ever, and are doubtful if that
      changes a conclusion.
    </#if>
    <#if kinds?seq_contains("tipping") || kinds?seq_contains("censoring")>
      A tipping point is how many times the usual risk those who left follow-up would have to run, in
      the arm and with ${study.arms[0]}, to change a conclusion; it is doubtful within 0.5 to 2.
    </#if>
  </@>
</#macro>

<#macro check kind doubted>
  ${{
    "treatment": "Proportional hazards, treatment: p",
    "covariates": "Proportional hazards, covariates: p",
    "form": "Linear form of covariates: p",
    "influence": "Influence of one subject: dfbeta",
    "worst-cases": "Worst cases: furthest ${ratio('cause-specific')}",
    "tipping": "Tipping point, competing events",
    "censoring": "Tipping point, informative censoring"
  }[kind]}
  <#if doubted?has_content && !study.shells>(doubtful for ${list(doubted)})</#if>
</#macro>

<#macro verdict known doubtful><#if study.shells>[Verdict]<#elseif known>${doubtful?then("Doubtful", "Holds")}</#if></#macro>

<#macro deltas own reference><#if study.shells>x and x<#else>${own} and ${reference}</#if></#macro>

<#macro noTipping>${study.shells?then("x and x", "None found")}</#macro>
