<#-- Whether the effects differ between the causes. -->

<#macro title>Do the effects differ between the causes?</#macro>

<#macro leftOut>the Lunn–McNeil models</#macro>

<#macro methods>
  <@b>Lunn–McNeil.</@b> The main cause-specific models are also fitted as one <@cite>lunn-mcneil</@cite>, to data with a row
  for each subject and cause: with effects by cause, as contrasts with the primary cause, with
  effects common to all causes, and with proportional baseline hazards.
</#macro>

<#macro finding tested differs p clear tables>
  <@b><@title/></@b>
  <#if !tested>
    Whether the treatment acts differently on the causes’ hazards cannot be tested, as a ratio is
    not estimable.
  <#elseif differs>
    The treatment acts differently on the hazards of the causes (${p}), so one ratio for all events
    together would mislead.
  <#else>
    There is no clear evidence that the treatment acts differently on the hazards of the causes
    (${p}). That does not show that it acts alike: the test has little power when a cause is rare.
  </#if>
  <#if clear?has_content>
    Against that for ${endpoint.primary}, the hazard ratio is
    ${list(clear?map(c -> "${c.direction} for ${c.cause} with ${c.term.level}"))}.
  </#if>
  This rests on the Lunn–McNeil models <@see>${tables?join(" ")}</@see>
</#macro>

<#macro effects>
  <@the.title>Lunn–McNeil hazard ratios</@>
  <@the.csHr>csHR<@br/>(${ci()})</@>
  <@the.sHr>sHR<@br/>(${ci()})</@>
  <@the.contrast>csHR over the primary’s<@br/>(${ci()})</@>
  <@the.proportional>csHR, baselines proportional<@br/>(${ci()})</@>
  <@the.primary>(primary)</@>
  <@the.common>All causes, with common effects</@>
  <@the.note>
    <@abbreviations/> The ratios by cause are those of the main model. The third column divides a
    cause’s csHR by that of ${endpoint.primary}. The last column, and the common effects, hold only
    if the tests in the next table do not doubt them.
  </@>
</#macro>

<#macro tests>
  <@the.title>Lunn–McNeil tests</@>
  <@the.stub>Hypothesis</@>
  <@the.sameEffect>The effect is the same for every cause</@>
  <@the.allTerms>All terms (likelihood ratio)</@>
  <@the.proportional>The causes’ baseline hazards are proportional</@>
  <@the.score>Score test</@>
  <@the.note>df, degrees of freedom. A small p-value speaks against the hypothesis.</@>
</#macro>

<#macro wald variable>${variable} (Wald)</#macro>
