<#-- The words around the content, in every form of the report. -->

<#macro contents>Contents</#macro>
<#macro tables>Tables</#macro>
<#macro figures>Figures</#macro>
<#macro table number>Table ${number}</#macro>
<#macro figure number>Figure ${number}</#macro>
<#macro appendix letter title>Appendix ${letter}. ${title}</#macro>
<#macro continued>(continued)</#macro>
<#macro logo>Logo</#macro>
<#macro page number pages>Page ${number} of ${pages}</#macro>
<#macro sourceRow row>results.csv, row ${row}:</#macro>
<#macro cautions>Cautions</#macro>
<#macro commentary>Commentary, written by the trial’s statistician</#macro>
<#macro noCautions>None was raised. Any lesser doubts are in the table of checks.</#macro>
<#macro toCome>[Sentences that follow from the results]</#macro>

<#macro lacking replacement named more>
  The PDF’s font cannot show these characters, and has ${replacement} in their place:
  ${named?join(", ")}<#if more gt 0> and ${more} more</#if>. The HTML report has them as typed.
</#macro>
