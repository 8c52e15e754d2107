<#-- The two models of every cause, side by side in tables and in a forest plot. -->

<#macro title>Hazard ratios</#macro>

<#macro methods ties competing weightsByArm strata smallStrata filled>
  <#local forTies = (ties == "efron")?then("Efron’s", "Breslow’s") + " method for ties">
  <@b>Models.</@b>
  <#if competing>
    Two models are fitted for every cause. Cox’s model <@cite>cox</@cite> of the cause-specific hazard, with
    ${forTies}, gives the ratio of the rates of the event among subjects who are still event-free
    (csHR). The Fine–Gray model <@cite>fine-gray</@cite> of the subdistribution hazard keeps subjects with a competing event
    in the risk set, so its ratio (sHR) bears on the cumulative incidence; it is an average over time,
    and not a ratio of risks. It uses Breslow’s method for ties, weights from the
    Kaplan–Meier estimate of censoring
    ${weightsByArm?then("within each arm", "in all the model’s subjects together")}
    <#if strata>(within each stratum, where there are strata)</#if>
    , and a sandwich variance that allows for estimating the weights
    <#if study.robust || study.lateEntry>, except as said above of late entry, clusters or weights</#if>
    .
    <#if smallStrata && !study.shells>
      Where the strata have under five subjects on average, censoring is estimated over all of them
      together, and they are the sandwich’s independent units <@cite>zhou</@cite>.
    </#if>
  <#else>
    Hazard ratios are from Cox’s model <@cite>cox</@cite>, with ${forTies}.
  </#if>
  Intervals and p-values are Wald’s. A subject with a missing value is left out of only the analyses
  that use it<#if filled>, unless it is filled in<#else>; missing values are not imputed</#if>. Where a Cox ratio has no finite
  estimate<#if study.robust> and there are no clusters or weights</#if>, Firth’s
  penalised estimate <@cite>firth</@cite> is given under it, with Breslow’s method for ties.
</#macro>

<#macro main adjusted>
  <@the.title>${adjusted?then("Adjusted hazard ratios", "Hazard ratios")} (main model)</@>
  <@the.note>
    <@abbreviations/>
    ${adjusted?then("Each model holds all the terms shown.", "Not adjusted for covariates.")}
    <@stratified/> Wald intervals and p-values.
  </@>
</#macro>

<#macro causeHeading cause events>${cause} (${count(events, "event")})</#macro>

<#macro unadjusted>
  <@the.title>Unadjusted hazard ratios</@>
  <@the.note>
    <@abbreviations/> Each variable is in a model by itself; events and subjects are those of that
    whole model. <@stratified/> Wald intervals and p-values.
  </@>
</#macro>

<#macro forest incomplete>
  <@the.title>Forest plot of the main model</@>
  <@the.description>
    Forest plot of the hazard ratios and confidence intervals in the table of the main model, for
    each cause, on a log axis.
  </@>
  <@the.note>
    <@abbreviations/> An interval that runs off the axis ends in an arrow.
    <#if incomplete>NE, not estimable: the table of the main model gives the reason.</#if>
  </@>
</#macro>
