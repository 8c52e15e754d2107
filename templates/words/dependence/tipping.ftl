<#--
  The tipping-point maps. "competing" is true for the map of those with a competing event, and false
  for that of the informatively censored.
-->

<#macro title>Tipping points</#macro>

<#macro censoringTitle>Tipping points for informative censoring</#macro>

<#macro leftOut analysis>the tipping points<#if analysis != "tipping"> for informative censoring</#if></#macro>

<#macro methods competing seed>
  <#if competing>
    <@b><@title/>.</@b> Each subject with a competing event is given a later time to the cause,
  <#else>
    <@b><@censoringTitle/>.</@b> Each subject censored with an informative code, or under a hypothetical strategy, is given a later
    time to every cause, of which the first counts,
  </#if>
  drawn from the main cause-specific model (refitted to a bootstrap sample each time) with the
  hazard of the cause multiplied by a delta for their arm, and censored at the largest observed
  time <@cite>jackson</@cite>. The refits are pooled by Rubin’s rules <@cite>rubin</@cite>. Delta 1 is independence.
  <#if !study.masked>The random seed is ${seed}.</#if>
</#macro>

<#macro tip t>
  <#if t.main == "unclear">
    The hazard with ${t.term.level} would become clearly ${t.shown}
  <#elseif t.shown == "unclear">
    The ${t.main} hazard with ${t.term.level} would no longer be clear
  <#else>
    The ${t.main} hazard with ${t.term.level} would turn clearly ${t.shown}
  </#if>
  if those with ${t.term.level} ran ${risk(t.own)}, and those with ${study.arms[0]} ${risk(t.reference)}.
</#macro>

<#function risk delta>
  <#return delta.isOne?then("the usual risk", "${delta} times the usual risk")>
</#function>

<#macro reading competing cause rivals estimable tips least most>
  <@b>${cause}.</@b>
  <#if !estimable>
    No tipping point can be estimated.
  <#else>
    Suppose that the subjects
    <#if competing>who had ${rivals?join(" or ")} first<#else>whose censoring may be informative</#if>
    had stayed at risk of ${cause}.
    <#list tips as t>
      <@tip t/>
    <#else>
      No conclusion would change with any of the risks tried for them, from ${least} to ${most} times the usual one.
    </#list>
  </#if>
</#macro>

<#macro figure competing codes imputations causes>
  <#local after = competing?then("after a competing event", "after informative censoring")>
  <@the.title>Tipping-point map: the hazard ${after}</@>
  <@the.description>
    For each cause and comparison, a heat map of the hazard ratio over the deltas of
    ${referenceArm()} and the other arms, with a border where significance changes.
  </@>
  <@the.note>
    <@abbreviations/> Each square is the ${ratio("cause-specific")} if the hazard of the cause
    ${after} is multiplied by those deltas: one for ${referenceArm()}, and one for all others. It is
    bold where its ${ci()} excludes 1, and a heavy line marks where that changes.
    <#if !competing && codes?has_content>The informative codes are ${list(quoted(codes))}.</#if>
    ${imputations} imputations, with the same random numbers in every square. Deltas of 1 are the
    main analysis, and the error that the other squares share with its imputation is taken out of
    them. The Monte Carlo error is the largest standard error of a log ratio that is due to them.
    <#list causes as c>
      ${c.cause}: ${count(c.subjects, "subject")} imputed, ${count(c.redrawn, "bootstrap sample")}
      redrawn.
    </#list>
  </@>
</#macro>

<#macro labels>
  <@the.below>Ratio below 1</@>
  <@the.above>Ratio above 1</@>
  <@the.across>Delta, ${referenceArm()?remove_beginning("the ")}</@>
  <@the.up>Delta, this arm</@>
</#macro>

<#macro main ratios error>
  Main <#list ratios as r>${ratio(r.hazard)} ${r.value}<#sep>, </#list>
  <#if error?has_content>; Monte Carlo error ${error}</#if>
</#macro>
