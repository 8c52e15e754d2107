<#-- The three measures of a cause's risk together, and the Pepe-Mori test. -->

<#macro title>Three measures of risk</#macro>

<#function leftOut analysis>
  <#return {
    "one-minus-km": "one minus Kaplan–Meier",
    "conditional-probability": "the conditional probability",
    "pepe-mori": "the Pepe–Mori test"
  }[analysis]>
</#function>

<#macro methods others tested>
  <@b>Other measures of risk.</@b>
  <#if others?has_content>
    The incidence is set beside ${list(others?map(leftOut))}, with Greenwood’s or the delta method’s
    variance.
  </#if>
  <#if tested>
    The Pepe–Mori test <@cite>pepe-mori</@cite> compares the arms’ conditional probabilities, while all the arms compared are
    followed.
  </#if>
</#macro>

<#function name measure>
  <#return {
    "cif": "Cumulative incidence",
    "one-minus-km": "1 − Kaplan–Meier (overestimate)",
    "conditional-probability": "Conditional probability"
  }[measure]>
</#function>

<#macro curves measures>
  <@the.title>Measures of risk over time</@>
  <@the.description>For each cause and arm, step curves of ${list(measures?map(name))}.</@>
  <@the.axis>Risk (%)</@>
  <@the.note>
    The cumulative incidence is the real chance of the event.
    <#if measures?seq_contains("one-minus-km")>
      One minus Kaplan–Meier censors the competing events, and so overestimates that chance.
    </#if>
    <#if measures?seq_contains("conditional-probability")>
      The conditional probability is the chance of the event given no competing event by then.
    </#if>
    Each cause has its own vertical scale.
  </@>
</#macro>

<#macro table>
  <@the.title>Measures of risk at the timepoints</@>
  <@the.spanner>Risk, % (${ci()})</@>
  <@the.note>CI, confidence interval, on the log(−log) scale.</@>
</#macro>

<#macro tests>
  <@the.title>Pepe–Mori tests of the conditional probability</@>
  <@the.stub>Comparison</@>
  <@the.note>
    df, degrees of freedom. The test compares weighted areas under the curves, so differences that
    change sign can cancel. The conditional probability of one cause also rises with the risk of the
    others.
  </@>
</#macro>

<#macro testHeading stratified both><#if stratified>Stratified<#elseif both>Not stratified</#if></#macro>
