<#-- The two worst cases and the random shares, beside the main estimate. -->

<#macro title>Sensitivity to dependence between the causes</#macro>

<#macro leftOut>the worst cases and random fractions</#macro>

<#macro methods fractions>
  <@b>Sensitivity.</@b> A cause-specific hazard ratio describes what would happen without the
  competing causes only if the causes are independent, which the data cannot show. The main
  cause-specific model is therefore refitted under two worst cases <@cite>kleinbaum</@cite>: subjects with a competing event
  all fail from the cause at that time (“all fail”), or none does, and they are censored at the
  endpoint’s largest observed time (“none fail”). These are extreme assumptions, applied to all arms
  alike; they are not bounds on the ratio.
  <#if fractions>
    Short of “all fail”, random shares of the competing events are counted as events, and the refits
    are pooled by Rubin’s rules.
  </#if>
  The cumulative incidence does not rest on independence.
</#macro>

<#macro table>
  <@the.title>Worst-case analyses beside the main estimate</@>
  <@the.spanner>Worst cases, ${ratioHeading("cause-specific")}</@>
  <@the.allFail>All fail</@>
  <@the.noneFail>None fail</@>
  <@the.note>
    <@abbreviations/> The worst cases refit the main cause-specific model. All fail: every competing
    event counts as an event of the cause, so the ratio is that for any event, and the same for each
    cause. None fail: subjects with a competing event are censored at the largest observed time.
    Both are extreme assumptions applied to all arms alike, not bounds on the ratio.
  </@>
</#macro>

<#macro fractions imputations>
  <@the.title>Random shares of the competing events counted as events</@>
  <@the.spanner>Share that fail, ${ratioHeading("cause-specific")}</@>
  <@the.note>
    <@abbreviations/> These assumptions lie between the main analysis’s and “all fail”. Each pools
    ${imputations} random draws by Rubin’s rules.
  </@>
</#macro>
