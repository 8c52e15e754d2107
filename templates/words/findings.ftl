<#--
  What an endpoint shows. A direction is "lower", "higher", "unclear" or "not-estimable". What is said
  of the incidence comes from the difference of the curves, and never from a ratio.
-->

<#macro title>Findings</#macro>

<#macro main>Main findings</#macro>

<#function clear shown>
  <#return shown.direction == "lower" || shown.direction == "higher">
</#function>

<#function known shown>
  <#return shown.direction != "not-estimable">
</#function>

<#function limits shown>
  <#return "${shown.lower} to ${shown.upper}">
</#function>

<#function nameOf hazard>
  <#return endpoint.adjust?has_content?then("adjusted ", "") + ratio(hazard)>
</#function>

<#--
  A difference is not judged at an interim look, nor while the covariates or a higher competing hazard
  may be the reason for it.
-->
<#function judged f>
  <#local better = (f.difference.direction == "lower") == (f.benefit == "fewer")>
  <#if study.interim || f.adjusted?? || !f.primary && f.benefit == "fewer" || better && f.benefit == "fewer" && f.competition == "helps"><#return ""></#if>
  <#return better?then(", which is better", ", which is worse")>
</#function>

<#macro incidence f>
  <#if !f.risks??>
    The incidence at ${timepoint(f.t)} cannot be estimated in both arms.
    <#return>
  </#if>
  <#local d = f.difference>
  <#if f.survival>
    At ${timepoint(f.t)}, ${f.risks.arm}% with ${f.term.level} and ${f.risks.reference}% with
    ${f.term.reference} were event-free
  <#else>
    By ${timepoint(f.t)} the incidence was ${f.risks.arm}% with ${f.term.level} and
    ${f.risks.reference}% with ${f.term.reference}
  </#if>
  <#if known(d)>
    (difference <#if f.survival>in incidence</#if> ${d.estimate} points, ${ci()} ${limits(d)})
    <#if f.doubts.fewEvents>
      , on only ${f.doubts.events} and ${f.doubts.referenceEvents} events in all
    <#elseif f.doubts.fewAtRisk>
      , but few were still at risk by then
    <#elseif clear(d)>
      : <#if f.survival>a</#if> <#if study.interim>nominally</#if> ${d.direction} <#if f.survival>incidence</#if> at that time${judged(f)}
    <#else>
      : no clear difference
    </#if>
  </#if>
  .
  <#if f.adjusted?? && !f.doubts.fewEvents>
    Adjusted for the covariates, ${clear(f.adjusted)?then("it was ${f.adjusted.direction}", "that difference was not clear")}
    (${f.adjusted.estimate}, ${limits(f.adjusted)}).
  </#if>
  <#if f.earlier?? && !f.doubts.fewEvents>
    At ${timepoint(f.earlier.t)} the <#if f.adjusted??>unadjusted</#if> incidence was ${f.earlier.difference.direction} (difference
    ${f.earlier.difference.estimate}, ${limits(f.earlier.difference)}).
  </#if>
  <#if f.medians??>The medians were ${f.medians.arm} and ${f.medians.reference} ${endpoint.unit}.</#if>
</#macro>

<#macro subdistribution f>
  <#if known(f.subdistribution)>
    the sHR was ${f.subdistribution.estimate} (${limits(f.subdistribution)})
    <#if f.byArm??>, but ${f.byArm.estimate} (${limits(f.byArm)}) with each arm’s own censoring</#if>
  <#else>
    the sHR cannot be estimated
  </#if>
</#macro>

<#macro ratios f>
  <#local h = f.hazard both = f.subdistribution??>
  <#if !known(h)>
    The ${ratio("cause-specific")} cannot be estimated<#if both>, and <@subdistribution f/></#if>.
  <#elseif f.doubts.crossing>
    The ${nameOf("cause-specific")} was ${h.estimate} (${limits(h)})<#if both>, and <@subdistribution f/></#if>
    ; as the effect changes direction, no such average over time sums it up.
  <#else>
    ${f.doubts.changing?then("Averaged over follow-up, the", "The")} hazard
    ${clear(h)?then("was ${study.interim?then('nominally ', '')}${h.direction}", "showed no clear difference")}
    (${nameOf("cause-specific")} ${h.estimate}, ${limits(h)})<#if both>, and <@subdistribution f/></#if>.
    <#if !clear(h) && (f.doubts.halving || f.doubts.doubling)>
      <#if f.doubts.fewEvents>So<#else>With ${f.doubts.events} and ${f.doubts.referenceEvents} events,</#if>
      <#if f.doubts.halving && f.doubts.doubling>
        neither a halving nor a doubling of the hazard is ruled out.
      <#else>
        a ${f.doubts.halving?then("halving", "doubling")} of the hazard is not ruled out.
      </#if>
    <#elseif !clear(h) && !clear(f.difference)>
      An effect within those limits is not ruled out.
    </#if>
  </#if>
</#macro>

<#macro competition f>
  <#if !endpoint.competing || f.doubts.fewEvents || f.adjusted??><#return></#if>
  <#local ownEffect = f.hazard.direction == f.difference.direction>
  <#local rivals = f.rivals?has_content?then("The ${f.rivals[0].hazard} hazard of ${list(f.rivals?map(r -> r.cause))}", "")>
  <#if f.competition == "helps">
    ${rivals} may account for <#if ownEffect>part of</#if> the difference in incidence.
  <#elseif f.competition == "opposes" && !clear(f.difference) && known(f.difference) && !f.doubts.crossing>
    ${rivals} may offset the effect on this cause’s incidence.
  </#if>
</#macro>

<#macro lead cause named arm="">
  <@b>
    <#if named && endpoint.label != cause>${endpoint.label}:</#if>
    ${cause}<#if arm?has_content>, ${arm}</#if>.
  </@b>
</#macro>

<#macro finding it named>
  <@lead cause=it.cause named=named arm=(study.arms?size gt 2)?then(it.term.level, "")/>
  <@incidence it/> <@ratios it/> <@competition it/>
</#macro>

<#macro ofOneCohort cause had t survival named risk="" bounds="">
  <@lead cause named/> ${had.events} of ${count(had.subjects, "subject")} had it<#if endpoint.competing> first</#if>.
  <#local interval = bounds?has_content?then(" (${ci()} ${limits(bounds)})", "")>
  <#if !risk?has_content>
    The incidence at ${timepoint(t)} cannot be estimated.
  <#elseif survival>
    At ${timepoint(t)}, ${risk}%${interval} were event-free.
  <#else>
    By ${timepoint(t)} the incidence was ${risk}%${interval}.
  </#if>
</#macro>
