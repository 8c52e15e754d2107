<#-- The whole report, in either form. It must be well-formed XML, which the PDF is made from. -->
<#import "blocks.ftlh" as blocks>
<#import "contents.ftlh" as contents>
<#assign document = page.document>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${document.title}</title>
<style>
<#include "report.css" parse=false>
<#include page.pdf?then("print.css", "screen.css") parse=false>
</style>
<#if page.pdf>
<@contents.bookmarks document/>
<#else>
<link rel="icon" href="data:,"/>
</#if>
</head>
<body>
<#if page.pdf>
<div class="running-title">${document.runningTitle?truncate_c(45, "…")}: competing-risks report</div>
<div class="running-note">${document.runningNote?truncate_c(35, "…")}</div>
</#if>
<div class="title-page">
  <p class="kicker">Competing-risks report</p>
  <h1>${document.title}</h1>
  <@blocks.facts document/>
  <#if page.notice?has_content><p class="note">${page.notice}</p></#if>
</div>
<@contents.list document/>
<#list document.sections as section>
<@blocks.section section 2/>
</#list>
</body>
</html>
