<#-- Sections, and a macro for each kind of block. -->
<#import "exhibits.ftlh" as exhibits>

<#-- Headings go with the first block, so that a page never ends with one. -->
<#macro section it level above=[]>
  <#local headings = above + [{"section": it, "level": level}]>
<div class="section section-${it.number?keep_before(".")}"<#if !above?has_content> data-break="${it.newPage?then("always", 0)}"</#if>>
  <@series it.blocks headings/>
  <#list it.subsections as subsection>
    <#if it.folded && !page.pdf>
    <#if subsection?is_first><@heading it level/></#if>
    <details><summary><@heading subsection level + 1/></summary><@series subsection.blocks/></details>
    <#else>
    <@section it=subsection level=level + 1 above=(subsection?is_first && !it.blocks?has_content)?then(headings, [])/>
    </#if>
  </#list>
</div>
</#macro>

<#macro series blocks headings=[]>
  <#list blocks as block>
    <#local lead><#if block?is_first><#list headings as h><@heading h.section h.level/></#list></#if></#local>
    <#if ["table", "figure"]?seq_contains(block.kind())>
      <@exhibits[block.kind()] block lead/>
    <#else>
      <div<#if !block?is_first && block.kind() != "facts"> data-break="0"</#if>>${lead}<@.namespace[block.kind()] block/></div>
    </#if>
  </#list>
</#macro>

<#macro heading it level>
<h${level} id="${it.id()}">${it.heading()}</h${level}>
</#macro>

<#macro paragraph block>
<p class="prose"><@text block.text/></p>
</#macro>

<#macro bullets block>
<#if block.heading?has_content><h4>${block.heading}</h4></#if>
<ul<#if !block.marked> class="unmarked"</#if>>
  <#list block.items as item><li<#if !item?is_first> data-break="40"</#if>><@text item/></li></#list>
</ul>
</#macro>

<#macro listing block>
<div class="listing">
  <#list block.text?split("\n") as line>
  <pre<#if line?index gt 2> data-break="0"</#if><#if !page.monospaced(line)> class="proportional"</#if>>${line}<#if line == ""> </#if></pre>
  </#list>
</div>
</#macro>

<#macro facts block>
<table class="facts">
  <#list block.facts as fact><tr><th scope="row">${fact.name}</th><td>${fact.value}</td></tr></#list>
</table>
</#macro>

<#macro text it>
  <#list it.spans as span>
    <#switch span.style.name()>
      <#on "BOLD"><strong>${span.text}</strong><#t>
      <#on "CODE"><code<#if !page.monospaced(span.text)> class="proportional"</#if>>${span.text}</code><#t>
      <#on "REFERENCES"><@references span.text?word_list/><#t>
      <#default><@exhibits.lines span.text/><#t>
    </#switch>
  </#list>
</#macro>

<#-- Links in brackets, which end a sentence. A line never breaks within one, or at its bracket. -->
<#macro references ids>
  <#list ids as id>
    ${" "}<span class="reference">${id?is_first?then("(", "")}<a href="#${id}">${page.nameOf(id)}</a>${id?is_last?then(").", ",")}</span><#t>
  </#list>
</#macro>
