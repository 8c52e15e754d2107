<#-- Lists, plurals and quotes. Every file of words can use these. -->

<#-- "a", "a and b", "a, b and c"; with semicolons if an item holds a comma. -->
<#function list items>
  <#if items?size lt 2><#return items?join("")></#if>
  <#local commas = items?filter(item -> item?contains(","))?has_content>
  <#return items[0..<items?size - 1]?join(commas?then("; ", ", ")) + commas?then("; and ", " and ") + items?last>
</#function>

<#-- "1 event", "3 events". -->
<#function count n noun>
  <#return "${n} ${noun}" + n?is_number?then(n == 1, n.isOne)?then("", "s")>
</#function>

<#function quoted items>
  <#return items?map(item -> "“${item}”")>
</#function>

<#-- "year", of "years". -->
<#function singular unit>
  <#return unit?remove_ending("s")>
</#function>

<#-- The text, never broken across lines. -->
<#function unbroken text>
  <#return text?replace(" ", nbsp)>
</#function>

<#-- Each item once. -->
<#function distinct items>
  <#local kept = []>
  <#list items as item><#if !kept?seq_contains(item)><#local kept += [item]></#if></#list>
  <#return kept>
</#function>
