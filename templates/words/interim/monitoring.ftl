<#-- The monitored tests and their boundaries. The words say when one is crossed, and never what to do. -->

<#macro title>Monitoring boundaries</#macro>

<#function test rules>
  <#local adjusted = endpoint.adjust?has_content?then("adjusted ", "")>
  <#return {
    "gray": "Gray’s test",
    "logrank": "log-rank test",
    "cause-specific": adjusted + ratio("cause-specific"),
    "fine-gray": adjusted + "sHR"
  }[rules.measure] + rules.margins?has_content?then(", margin ${rules.margins?join(' to ')}", "")>
</#function>

<#function manner spending>
  <#return "in the manner of " + (spending == "pocock")?then("Pocock", "O’Brien and Fleming")>
</#function>

<#macro methods rules first arm="">
  <@b>Monitoring.</@b> ${rules.cause}<#if arm?has_content && study.arms?size gt 2> with ${arm}</#if> is monitored (${test(rules)}) at a one-sided alpha of ${rules.alpha}, with
  ${rules.plannedEvents} events planned in the two arms compared; ${rules.benefit} events are better.
  <#if !first>Its boundaries are made in the same way.<#return></#if>
  The boundaries are those of Lan and DeMets <@cite>lan-demets</@cite>, which spend alpha
  ${manner(rules.spending)} according to the share of the planned events that has been seen; a look at
  or beyond that number spends what is left<#if rules.last>, and so does this final analysis</#if>.
  <#if study.masked>As the arms are masked, the boundary is drawn on both sides; only one side is the plan’s.</#if>
  <#if rules.last>
    A monitored hypothesis enters the testing procedure with the smallest level at which it crosses the
    final boundary <@cite>maurer</@cite>.
  <#else>
    <#if rules.futility??>
      The futility boundary spends the type II error of a power of ${rules.futility.power}
      ${manner(rules.futility.spending)} <@cite>pampallona</@cite>. It does not bind: the efficacy
      boundary holds whether or not it is heeded.
    <#else>
      There is no boundary for futility.
    </#if>
    There is none for harm. Conditional power is the chance of crossing the boundary at a next and final
    look, if the present trend is the true effect.
  </#if>
  A repeated interval reaches as many standard errors from the ratio as the boundary lies from 0
  <@cite>jennison</@cite>. The report’s other estimates, intervals and p-values make no allowance for
  repeated looks. <#if study.arms?size gt 2>Each comparison has its own level.</#if>
</#macro>

<#macro name rules arm against several>
  ${rules.cause}<#if several && study.severalEndpoints && rules.cause != endpoint.label> (${endpoint.label})</#if>
  <#if study.arms?size gt 2 || study.masked>, ${arm} vs ${against}</#if>
  ; ${test(rules)}
</#macro>

<#macro allows it rules>
  <#local i = it.interval name = (rules.measure == "fine-gray")?then("sHR", ratio(i.hazard))>
  Allowing for the looks, the ${name} of ${it.arm} against ${it.against} may lie from ${i.lower} to ${i.upper}
  <#if i.shown == "unclear">, which includes no difference</#if>
  .
</#macro>

<#macro verdict it rules>
  <@b>
    <#if study.arms?size gt 2>${it.arm}<#if study.masked> vs ${it.against}</#if>,</#if>
    ${rules.cause}: the ${rules.margins?has_content?then((rules.margins?size == 1)?then("non-inferiority", "equivalence"), "efficacy")}
    boundary is ${it.crossed?then("crossed", "not crossed")}
    <#if it.futile?? && !it.crossed>
      <#if it.futile>, and the futility boundary is crossed<#else>, nor is the futility boundary</#if>
    </#if>
    .
  </@b>
  <#if rules.futility?? && !it.futile?? && !it.crossed && !it.ends && study.masked>
    Whether the futility boundary is crossed depends on which arm is which.
  </#if>
  <#if it.ends>
    With ${it.events} events against ${rules.plannedEvents} planned, this look spends all the alpha that is left.
  <#else>
    This look has ${it.events} of the ${rules.plannedEvents} planned events.
  </#if>
  <#if it.interval??>
    <@allows it rules/>
  <#elseif it.trend != "unclear">
    ${it.arm} has ${(it.trend == "lower")?then("fewer", "more")} of these events than expected if the arms were alike.
  </#if>
  <#if it.power?? && !it.crossed>
    If the trend so far is the true effect, the chance of crossing at the end is ${it.power}%
    <#if study.masked>, for the arm that now does better</#if>
    .
  </#if>
</#macro>

<#macro untested name reason>
  <@b>${name}: the monitored test cannot be made,</@b> as ${reason}.
</#macro>

<#macro masked>
  <@b>The arms are masked.</@b> Their letters are in random order. Ratios are against
  ${study.arms[0]} only because its letter is first.
</#macro>

<#macro harm rules arm against>
  <@b>${arm} does worse than ${against} on ${rules.cause},</@b> by as much as would have crossed the
  boundary in the other direction. The plan has no boundary for harm.
</#macro>

<#macro early>
  <@b>The look is early.</@b> A few more events could reverse the trend, so the conditional power
  means little.
</#macro>

<#macro thisLook futility margins tests last>
  <@the.title>${last?then("The monitored tests at the final look", "The monitored tests at this look")}</@>
  <@the.subjects>The subjects of the two arms compared</@>
  <@the.stub>Test</@>
  <@the.events>Events</@>
  <@the.information>Of plan,<@br/>%</@>
  <@the.z>z</@>
  <@the.boundaries>Boundary</@>
  <@the.efficacy>Efficacy</@>
  <@the.futility>Futility</@>
  <@the.interval>Ratio (repeated<@br/>interval)</@>
  <@the.power>Conditional<@br/>power, %</@>
  <@the.note>
    z is positive when the arm does better than ${margins?then("the margin, or else than ", "")}the
    ${study.masked?then("one named second", "reference")}.
    <#if tests>A test stands with the unadjusted ratio of its model.</#if>
    <#if futility>The futility boundary does not bind.</#if>
    Only this table allows for repeated looks<#if last>, and the adjusted p-values</#if>.
  </@>
</#macro>

<#macro looks rules futility>
  <@the.title>The boundaries at each look</@>
  <@the.stub>Look</@>
  <@the.events>Events</@>
  <@the.information>Information, %</@>
  <@the.spent>Alpha spent<@br/>so far</@>
  <@the.boundary>Boundary<@br/>for z</@>
  <@the.p>As a one-sided<@br/>p-value</@>
  <@the.futility>Futility<@br/>boundary</@>
  <@the.note>
    The boundaries spend alpha ${manner(rules.spending)}.
    <#if !rules.last>That of a final look holds only if it is the next one, and has the planned events.</#if>
    <#if futility>The futility boundaries are those for the looks shown.</#if>
  </@>
</#macro>

<#macro look number present last><#if present>This look<#elseif last>Final look<#else>Look ${number}</#if></#macro>
