<#-- The contents, the lists of tables and figures, and the PDF's bookmarks. -->

<#macro list document>
<div class="contents sections" id="contents" role="navigation" aria-label="${document.words.contents()}" data-break="0">
  <h2>${document.words.contents()}</h2>
  <#if !page.pdf><p class="main"><a href="#top">${document.kind}</a></p></#if>
  <#list document.sections as section>
    <@entry section.id() section.heading() "main" section?index gt 1/>
    <#list section.subsections?filter(part -> page.pdf || !section.folded) as subsection><@entry subsection.id() subsection.heading() "sub"/></#list>
  </#list>
</div>
</#macro>

<#macro exhibitLists document>
<div class="contents lists">
  <#list ["table", "figure"] as kind>
    <#list document.exhibits()?filter(exhibit -> exhibit.kind() == kind)>
      <h2 id="list-of-${kind}s" data-break="0">${(kind == "table")?then(document.words.tables(), document.words.figures())}</h2>
      <#items as exhibit><@entry exhibit.id() title(exhibit) "listed" exhibit?index gt 1/></#items>
    </#list>
  </#list>
</div>
</#macro>

<#macro entry id text class breakable=true>
<p class="${class}"<#if breakable> data-break="120"</#if>><a href="#${id}">${text}</a></p>
</#macro>

<#macro bookmarks document>
<bookmarks>
  <@exhibits document.opening/>
  <bookmark name="${document.words.contents()}" href="#contents"/>
  <#list document.sections as section><@bookmark section/></#list>
</bookmarks>
</#macro>

<#macro bookmark section>
<bookmark name="${section.heading()}" href="#${section.id()}">
  <@exhibits section.blocks/>
  <#list section.subsections as subsection><@bookmark subsection/></#list>
</bookmark>
</#macro>

<#macro exhibits blocks>
  <#list blocks?filter(block -> ["table", "figure"]?seq_contains(block.kind())) as exhibit>
    <bookmark name="${title(exhibit)}" href="#${exhibit.id()}"/>
  </#list>
</#macro>

<#function title exhibit>
  <#return page.nameOf(exhibit.id()) + ". " + exhibit.caption.title>
</#function>
