<#-- The sample size, in words that can go into a protocol. -->

<#macro titles>
  <@the.size>Events and subjects</@>
  <@the.assumptions>Assumptions</@>
  <@the.power>Power</@>
  <@the.methods>Methods of the design</@>
</#macro>

<#macro effect aim>
  <#if aim.margin??>
    show that the ${aim.hazard} hazard ratio is ${aim.margin.below?then("below", "above")} the
    margin of ${aim.margin.ratio} when it is in truth ${aim.ratio},
  <#else>
    detect a ${aim.hazard} hazard ratio of ${aim.ratio}
  </#if>
  at a two-sided level of ${aim.alpha}, with ${aim.allocation} of the subjects in the experimental arm
  <#if aim.correlation??>and adjustment for a covariate whose correlation with the arm is ${aim.correlation}</#if>
</#macro>

<#macro chance needs>
  <#if needs.dropout>Allowing for loss to follow-up, a<#else>A</#if> subject has a ${needs.chance}%
  chance of being seen to have the event
</#macro>

<#macro allowance looks>
  This allows for ${(looks.shares?size == 1)?then("an interim look", "interim looks")} at
  <#list looks.shares as share>${share}<#sep>${(share?counter + 1 == looks.shares?size)?then(" and ", ", ")}</#list>
  of the events, with boundaries of the ${(looks.spending == "pocock")?then("Pocock", "O’Brien–Fleming")}
  type, which multiply the events needed by ${looks.factor}. The trial may stop early with fewer
  <@see>${looks.table}</@see>
</#macro>

<#macro size aim needs>
  <@b>${aim.label}.</@b> For ${aim.power} power to <@effect aim/>, the trial needs
  ${count(needs.events, "event")} of the cause of interest. <@chance needs/>, so that takes
  ${count(needs.subjects, "subject")}. <#if needs.looks??><@allowance needs.looks/></#if>
</#macro>

<#macro power aim needs subjects power>
  <@b>${aim.label}.</@b> ${count(subjects, "subject")} give ${power}% power to <@effect aim/>.
  <@chance needs/>. For ${aim.power} power the trial needs ${count(needs.events, "event")} and
  ${count(needs.subjects, "subject")}. <#if needs.looks??><@allowance needs.looks/></#if>
</#macro>

<#macro opposite aim stated implied incidence table>
  <@b>${aim.label}: the two ratios point in opposite directions.</@b> The cause-specific ratio is
  ${stated}, but the assumed hazards imply a subdistribution ratio of ${implied}
  <#if incidence == "lower">
    . The experimental arm would have the higher hazard and yet the lower incidence
  <#elseif incidence == "higher">
    . The experimental arm would have the lower hazard and yet the higher incidence
  </#if>
  <@see>${table}</@see>
</#macro>

<#macro beyondMargin aim implied table>
  <@b>${aim.label}: the subdistribution ratio does not clear the margin.</@b> The assumed hazards
  imply one of ${implied}, which is not ${aim.margin.below?then("below", "above")}
  ${aim.margin.ratio}, so no size gives a Fine–Gray analysis the planned power <@see>${table}</@see>
</#macro>

<#macro otherRatio aim implied contradicted table>
  <@b>${aim.label}: the incidences imply another ratio.</@b> They give a cause-specific ratio of
  ${implied}, where the plan states ${aim.ratio}.
  <#if contradicted>
    Check that each pair has the reference arm first
  <#else>
    The events follow from the stated ratio; the chance of an event, the subdistribution ratio and
    the simulation follow from the incidences
  </#if>
  <@see>${table}</@see>
</#macro>

<#macro otherPower aim simulated formula gap table>
  <@b>${aim.label}: the simulated power is ${gap} than the formula’s,</@b> ${simulated}% against
  ${formula}%<#if gap == "lower">, so the trial may be too small</#if> <@see>${table}</@see>
</#macro>

<#macro eventsMethods anyLooks>
  <@b>Events.</@b> With the ratio h, the experimental arm’s share a and the correlation ρ, the
  events needed are (z₁ + z₂)² / [(ln h)² a (1 − a) (1 − ρ²)], where z₁ and z₂ are the normal
  quantiles of 1 − α/2 and of the power. This is Schoenfeld’s formula, which Latouche, Porcher and
  Chevret extended to the subdistribution hazard. It is an approximation, least exact for ratios far
  from 1 and unequal arms. The events are rounded up and divided by the chance of an event, and the
  subjects are rounded up. There is no allowance for <#if !anyLooks>interim looks or for</#if>
  subjects who change treatment.
</#macro>

<#macro marginMethods anyCauseSpecific>
  <@b>Margins.</@b> With a margin m, ln(h/m) takes the place of ln h. The trial succeeds if it rules
  the margin out, by a one-sided test at the level α/2.
  <#if anyCauseSpecific>
    A cause-specific scenario’s implied subdistribution ratio is held against the same margin.
  </#if>
</#macro>

<#macro looksMethods>
  <@b>Interim looks.</@b> A scenario with looks spends the one-sided level α/2 over them by a
  function of Lan and DeMets, with the share of the events as the information. The trial stops at
  the first boundary that it crosses, and never for futility. The events are multiplied by
  [θ / (z₁ + z₂)]² before they are rounded, where θ is the mean of the final z at which the chance
  of crossing at any look is the planned power. A scenario without looks makes no allowance for any.
</#macro>

<#macro causeSpecificMethods anyDropout>
  <@b>Cause-specific scenarios.</@b> Every hazard is constant. Subjects enter evenly over the
  accrual, and all are followed until the common end,
  <#if anyDropout>
    unless they are lost. Loss has the hazard that the scenario gives, or else none; it is the same
    in both arms, and independent of the events.
  <#else>
    without loss.
  </#if>
  The implied subdistribution
  ratio is the value to which a Fine–Gray model of such a trial converges. The subdistribution
  hazards are not proportional, so it is an average over time, and the Fine–Gray size that follows
  from it is approximate.
</#macro>

<#macro fineGrayMethods>
  <@b>Fine–Gray scenarios.</@b> The subdistribution hazards are proportional. The chance of an event
  is the incidence in both arms together, less the share that is censored. The curves and the
  simulation need more than the formula does: they take the reference arm’s event times and the
  censoring times to be exponential, and give a competing event to everyone who never has the cause.
</#macro>

<#macro simulationMethods seed anyMargin anyLooks anyFineGrayLooks>
  <@b>Simulation.</@b> Each scenario’s trial is drawn many times, and tested as the real one will
  be: by the log-rank test and Gray’s test or, with a correlated covariate, by Wald’s test in the
  Cox and Fine–Gray models that adjust for it. That covariate is normal within each arm, and has no
  effect of its own.
  <#if anyMargin>
    A margin is tested by Wald’s test, with or without a covariate, and only a result that rules it
    out counts. Without one, only
  <#else>
    Only
  </#if>
  a significant result in the direction of the ratio counts.
  <#if anyLooks>
    An interim look has the data as they stand when its events are reached, and the final look has
    them all; each is held against its planned boundary.
    <#if anyFineGrayLooks>In a Fine–Gray scenario all subjects enter together.</#if>
  </#if>
  The random seed is ${seed}.
</#macro>
