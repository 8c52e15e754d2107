<#-- The sample size, in words that can go into a protocol. -->

<#macro titles>
  <@the.size>Events and subjects</@>
  <@the.assumptions>Assumptions</@>
  <@the.power>Power</@>
  <@the.methods>Methods of the design</@>
</#macro>

<#macro effect aim>
  a ${aim.hazard} hazard ratio of ${aim.ratio} at a two-sided level of ${aim.alpha}, with
  ${aim.allocation} of the subjects in the experimental arm
  <#if aim.correlation??>and adjustment for a covariate whose correlation with the arm is ${aim.correlation}</#if>
</#macro>

<#macro size aim needs>
  <@b>${aim.label}.</@b> For ${aim.power} power to detect <@effect aim/>, the trial needs
  ${count(needs.events, "event")} of the cause of interest. A subject has a ${needs.chance}% chance
  of being seen to have the event, so that takes ${count(needs.subjects, "subject")}.
</#macro>

<#macro power aim needs subjects power>
  <@b>${aim.label}.</@b> ${count(subjects, "subject")} give ${power}% power to detect
  <@effect aim/>. A subject has a ${needs.chance}% chance of being seen to have the event. For
  ${aim.power} power the trial needs ${count(needs.events, "event")} and
  ${count(needs.subjects, "subject")}.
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

<#macro eventsMethods>
  <@b>Events.</@b> With the ratio h, the experimental arm’s share a and the correlation ρ, the
  events needed are (z₁ + z₂)² / [(ln h)² a (1 − a) (1 − ρ²)], where z₁ and z₂ are the normal
  quantiles of 1 − α/2 and of the power. This is Schoenfeld’s formula, which Latouche, Porcher and
  Chevret extended to the subdistribution hazard. It is an approximation, least exact for ratios far
  from 1 and unequal arms. The events are rounded up and divided by the chance of an event, and the
  subjects are rounded up. There is no allowance for interim looks or for subjects who change
  treatment.
</#macro>

<#macro causeSpecificMethods>
  <@b>Cause-specific scenarios.</@b> Every hazard is constant. Subjects enter evenly over the
  accrual, and all are followed until the common end, without loss. The implied subdistribution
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

<#macro simulationMethods seed>
  <@b>Simulation.</@b> Each scenario’s trial is drawn many times, and tested as the real one will
  be: by the log-rank test and Gray’s test or, with a correlated covariate, by Wald’s test in the
  Cox and Fine–Gray models that adjust for it. That covariate is normal within each arm, and has no
  effect of its own. Only a significant result in the direction of the ratio counts. The random seed
  is ${seed}.
</#macro>
