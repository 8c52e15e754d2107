<#-- The two ratios of each cause, read together. -->

<#function rivals f>
  <#return "the ${f.rivals[0].hazard} hazard of ${list(f.rivals?map(r -> r.cause))}">
</#function>

<#function alone direction>
  <#return {
    "unclear": "there is no clear difference",
    "not-estimable": "no ratio can be estimated"
  }[direction]!"the ratio shows it to be ${direction}">
</#function>

<#macro finding f several>
  <#local hazard = f.own.hazard incidence = f.own.incidence>
  <#local pushing = (f.competition == "helps")?then(rivals(f), several?then("the competing causes", "the competing cause"))>
  ${f.own.cause}:
  <#if hazard == "not-estimable" || incidence == "not-estimable">
    for the hazard, ${alone(hazard)}; for the incidence, ${alone(incidence)}.
  <#elseif hazard == incidence>
    both the hazard and the incidence are ${hazard}
    <#switch f.competition>
      <#on "none">.
      <#on "unclear">, with no clear sign of an effect on the competing hazard${several?then("s", "")}.
      <#on "helps">; ${rivals(f)} may account for part of the difference in incidence.
      <#on "opposes">, despite ${rivals(f)}.
      <#on "unknown">; the effect on a competing hazard cannot be estimated.
    </#switch>
  <#elseif hazard == "unclear">
    the incidence is ${incidence} while its own hazard shows no clear difference, so ${pushing} may
    account for it.
  <#elseif incidence == "unclear">
    the hazard is ${hazard}, but the incidence shows no clear
    difference<#if f.competition == "opposes">; ${rivals(f)} may offset it</#if>.
  <#else>
    the hazard is ${hazard} but the incidence is ${incidence}, so ${pushing} may outweigh the effect
    on this cause.
  </#if>
</#macro>

<#macro comparison it findings unclear unknown causes>
  <@b>${versus(it)}.</@b>
  <#list findings as f><#if causes gt 2><@br/></#if><@finding f causes gt 2/></#list>
  <#if unclear?has_content>
    <#if causes gt 2><@br/></#if>
    ${list(unclear)}: no clear difference in hazard<#if causes gt 1> or incidence</#if>, which does
    not rule one out.
  </#if>
  <#if unknown?has_content>
    <#if causes gt 2><@br/></#if>
    ${list(unknown)}: the usual ratios cannot be estimated, so see the table and the curves.
  </#if>
</#macro>
