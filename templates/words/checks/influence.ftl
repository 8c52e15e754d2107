<#-- The subjects with the most influence on the treatment's ratios. -->

<#macro title>Influential subjects</#macro>

<#macro leftOut>the influential subjects</#macro>

<#macro table>
  <@the.title>The subjects with most influence on the treatment’s effect</@>
  <@the.stub>Subject (arm; outcome)</@>
  <@the.spanner>Dfbeta</@>
  <@the.note>
    Dfbeta approximates how much a subject raises the log hazard ratio of the main model: leaving
    out a subject whose dfbeta is 0.05 would lower the ratio by about 5%. Subjects are ranked by its
    size, in whichever model it is larger. Influence is a reason to check the data, not to leave
    anyone out.
  </@>
</#macro>

<#macro comparison it estimable>${versus(it)}<#if !estimable>: the ratio is not estimable</#if></#macro>

<#macro subject name arm outcome="Censored">
  <#if study.shells>xxx (arm; outcome)<#else>${name} (${arm}; ${outcome})</#if>
</#macro>
