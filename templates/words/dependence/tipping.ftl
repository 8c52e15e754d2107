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

<#macro tip t competing>
  ${t.cause}:
  <#if t.arms?size gt 1 || t.bothWays>
    the conclusion can tip for ${list(t.arms)}<#if t.bothWays>, either way</#if>. At the mildest,
  </#if>
  the hazard with ${t.term.level}
  ${(t.shown == "unclear")?then("would no longer differ clearly", "would be clearly ${t.shown}")}
  <#if t.own.isOne && t.reference.isOne>
    even under independence, so the result is borderline
  <#else>
    had those ${competing?then("with a competing event", "informatively censored")} stayed at risk,
    at ${t.own}× the usual hazard in that arm and ${t.reference}× in ${study.arms[0]}
  </#if>
</#macro>

<#macro reading competing stable tips unknown figure>
  <@b>${competing?then("Tipping point", "Informative censoring")}.</@b>
  <#if stable?has_content>
    ${list(stable)}: no departure on the grid changes the conclusion
    <#if (tips + unknown)?has_content>.</#if>
  </#if>
  <#list tips as t><@tip t competing/><#if t?has_next || unknown?has_content>.</#if>
  </#list>
  <#if unknown?has_content>${list(unknown)}: not estimable</#if>
  <@see>${figure}</@see>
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
