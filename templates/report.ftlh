<#-- The whole report, in either form. It must be well-formed XML, which the PDF is made from. -->
<#import "blocks.ftlh" as blocks>
<#import "contents.ftlh" as contents>
<#assign document = page.document banner = document.running.banner>
<#-- A monitoring board's first page stands alone. -->
<#assign board = banner?has_content && document.opening?has_content>
<#macro sheet it>size: ${it.width}pt ${it.height}pt; margin: ${it.top}pt ${it.right}pt ${it.bottom}pt ${it.left}pt;</#macro>
<#macro margin lines><#list lines as line>${line}<#sep> <#if page.pdf><br/></#if></#list></#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<title>${document.title}</title>
<style>
<#if page.pdf>
@page { <@sheet document.portrait()/> }
@page turned { <@sheet document.landscape()/> }
</#if>
<#include "report.css" parse=false>
<#include page.pdf?then("print.css", "screen.css") parse=false>
</style>
<#if page.pdf>
<@contents.bookmarks document/>
<#else>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"/>
<link rel="icon" href="data:,"/>
</#if>
</head>
<body>
<#if page.pdf>
<div class="running-title"><@margin document.headerLines()/></div>
<div class="running-note"><#if banner?has_content><strong>${banner}</strong><#else>${document.running.note}</#if></div>
<div class="running-footer"><@margin document.footerLines()/></div>
<#else>
<#if banner?has_content><div class="banner">${banner}</div></#if>
<p class="house"><@margin document.headerLines()/></p>
</#if>
<div class="title-page" id="top">
  <#if page.logo??><div class="logo"><img alt="${document.words.logo()}" src="${page.logo.uri}" style="width:${page.logo.width}pt;height:${page.logo.height}pt"/></div></#if>
  <p class="kicker">${document.kind}</p>
  <h1>${document.title}</h1>
  <#if !board>
  <p class="study"><#list document.facts as fact><span><strong>${fact.name}</strong> ${fact.value}</span><#sep> · </#list></p>
  </#if>
  <#if page.notice?has_content><p class="note">${page.notice}</p></#if>
</div>
<#if document.opening?has_content>
<div class="opening close"><@blocks.series document.opening/></div>
</#if>
<#if board>
<div class="after-opening" data-break="first-page"><@blocks.facts document/></div>
</#if>
<@contents.list document/>
<#list document.sections as section>
<@blocks.section section 2/>
</#list>
<#-- A contents.ftlh without this macro has the lists in its contents. -->
<#if contents.exhibitLists??><@contents.exhibitLists document/></#if>
<#if !page.pdf>
<p class="house"><@margin document.footerLines()/></p>
<div class="source-rows" role="status">${page.sourceRows}</div>
</#if>
</body>
</html>
