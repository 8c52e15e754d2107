<#-- The medians and quartiles of the time to an event. -->

<#macro title>Medians and quartiles</#macro>

<#macro leftOut>the medians and quartiles</#macro>

<#macro methods>
  <@b>Medians and quartiles</@b> are the first times at which the incidence reaches that share, and
  their limits the times at which its pointwise limits do <@cite>brookmeyer</@cite>.
</#macro>

<#macro share percent>${percent}<#if percent == "50%"> (median)</#if></#macro>

<#macro table>
  <@the.title>Medians and quartiles</@>
  <@the.spanner>Time in ${endpoint.unit} (${ci()}) by which the incidence reaches</@>
  <@the.any>${endpoint.competing?then("Any of these", endpoint.primary)}</@>
  <@the.notReached>NR</@>
  <@the.note>
    CI, confidence interval; NR, not reached during follow-up.
    <#if endpoint.competing>With competing causes, a cause’s incidence may never reach a half.</#if>
  </@>
</#macro>
