// The look of a statement, on a screen and on A4. Sides are named start and end, so it mirrors for Persian.
// Nothing scrolls or is cut off, since a figure that has lost its first digits still looks whole. What is too
// wide goes to the next line, or gets a smaller font: html.cpp gives the widths.
#pragma once

#include <string_view>

namespace gridsettle::loaders {

inline constexpr std::string_view page_style = R"css(
@page { size: A4; margin: 14mm 14mm 16mm;
        @bottom-center { content: counter(page) " / " counter(pages); direction: ltr; font: 8pt sans-serif; color: #5b6673 } }
/* Between Persian digits, a slash is the decimal point. */
@page persian { @bottom-center { content: counter(page, persian) " از " counter(pages, persian); direction: rtl } }
* { box-sizing: border-box; -webkit-print-color-adjust: exact; print-color-adjust: exact }
html { font: 9pt/1.35 "Segoe UI", "Noto Sans", Helvetica, Arial, Vazirmatn, "Noto Sans Arabic", Tahoma, sans-serif; color: #1b2430 }
html:lang(fa) { font-family: Vazirmatn, "Segoe UI", Tahoma, "Noto Sans Arabic", "Noto Sans", sans-serif; line-height: 1.4; page: persian }
body { margin: 0; overflow-wrap: break-word }
article + article { break-before: page }
h1, h2, p, dl, dd, figure { margin: 0 }
header { display: flex; justify-content: space-between; align-items: center; gap: 2mm 8mm; padding-bottom: 3mm; border-bottom: 2px solid #17456b }
h1 { font-size: 16pt; color: #17456b; overflow-wrap: anywhere }
header p { font-size: 11pt }
.status { flex: none; padding: 1mm 4mm; border: 1.5px solid; border-radius: 1mm; font-size: 12pt; font-weight: bold; color: #17456b }
.draft .status { color: #fff; background: #b3261e; border-color: #b3261e }
.warning { margin-top: 3mm; padding: 1.5mm 3mm; color: #8c1d18; background: #fdeceb; border-inline-start: 3px solid }
.facts { display: flex; flex-wrap: wrap; gap: 1mm 9mm; margin-top: 3mm }
dt, .note, .faint, .code, .running { color: #5b6673 }
dt, .note, .running { font-size: 8pt }
dd { overflow-wrap: anywhere }
dd .code { font-size: inherit; color: inherit }
.payments, .charts { display: flex; flex-wrap: wrap; gap: 4mm; margin-top: 4mm; break-inside: avoid }
.payment { flex: 1 1 55mm; padding: 3mm 4mm; background: #eef3f8; border-radius: 1mm }
.payment h2 { margin: 0; font-size: 9pt }
.payment .amount { font-size: min(17pt, min(220mm, 130vw) / var(--letters, 1)); font-weight: bold; white-space: nowrap }
.payment .cause { margin: 2mm 0 0 }
.payment .facts { margin-top: 2mm }
h2, figcaption { margin: 4mm 0 1mm; font-size: 10.5pt; font-weight: bold; color: #17456b; break-after: avoid }
table { width: 100%; font-size: min(1em, 180mm / var(--least-width, 1)); border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .7mm .6em; text-align: start; vertical-align: top; border-bottom: 1px solid #dde3ea }
thead th { font-size: .95em; vertical-align: bottom; border-bottom: 1px solid #17456b }
tr, thead, .running, .facts { break-inside: avoid }
.figure { text-align: right }
td:first-child, .heading th { overflow-wrap: anywhere }
td:first-child { min-width: 7.4em }
td.figure { white-space: nowrap }
.code { font-size: .95em }
td.formula { direction: ltr; text-align: left; width: 38% }
th.formula { text-align: left }
.heading { break-after: avoid }
.heading th { background: #f3f5f8 }
.sum, .total { font-weight: bold; break-before: avoid }
.sum .formula { font-weight: normal }
.total td { border-top: 1px solid #17456b; border-bottom: 3px double #17456b }
.note { margin-top: 1mm }
h2 + .note { break-after: avoid }
.annex { font-size: 8pt }
.annex .heading + tr { break-before: avoid }
.annex td, .annex th { padding: .4mm .5em }
.annex .note { margin: 0 0 1mm }
.draft .running b { color: #b3261e }
figure { flex: 1 1 45mm; min-width: 0 }
figure.upright { flex: 2 1 100mm }
figcaption { margin-top: 0 }
.bar { background: #17456b }
.lying p { display: flex; justify-content: space-between; margin-top: 1.5mm }
.lying .bar { height: 4mm }
.lying .bar ~ .bar { background: #9db2c6 }
.plot { display: flex; align-items: flex-end; gap: 1px; height: 18mm; border-top: 1px dashed #9db2c6; border-bottom: 1px solid #5b6673 }
.axis { display: flex; gap: 1px; font-size: 6pt; color: #5b6673; text-align: center }
.plot, .axis { direction: ltr }
.upright .note { text-align: left }
.plot > *, .axis > * { flex: 1; min-width: 0; white-space: nowrap }
/* The workings begin on the second sheet, even if the front runs on to it. */
@media print { .front:not(:last-child) { min-height: 255mm } }
/* A browser repeats the head of a table on each sheet. */
@media print {
  article { display: table; table-layout: fixed; width: 100% }
  .running { display: table-header-group }
  .running p { padding-bottom: 2mm; overflow-wrap: anywhere }
  .sheets { display: table-row-group }
}
@media screen {
  body { background: #e4e8ed }
  article { max-width: 210mm; margin: 8mm auto; padding: 14mm; background: #fff; box-shadow: 0 1px 6px #0003 }
  .annex { margin-top: 12mm }
  .running { display: none }
}
@media screen and (max-width: 210mm) {
  body { background: #fff }
  article { margin: 0; padding: 4mm; box-shadow: none }
  article + article { border-top: 4mm solid #e4e8ed }
}
/* On a phone, the amount and its cause come before the particulars. A row is its first cell, and below it the others,
   each under its column's title. */
@media screen and (max-width: 188mm) {
  html { font-size: 10pt }
  header { flex-wrap: wrap }
  .front { display: flex; flex-direction: column }
  header, .front > .warning, .payments, .payment:has(.cause) { order: -1 }
  .payments { gap: 2mm }
  .annex { font-size: 9pt }
  table, tbody { display: block; font-size: 1em }
  thead, td:empty { display: none }
  tr { display: flex; flex-wrap: wrap; gap: 0 5mm; padding: 1mm 0; border-bottom: 1px solid #dde3ea }
  tr.heading { padding: 0 }
  tr.total { border-top: 1px solid #17456b; border-bottom: 3px double #17456b }
  tr > td, .annex tr > td, .total td { max-width: 100%; padding: 0; border: 0 }
  td:first-child, td.formula, .heading th { width: 100% }
  td.figure { flex: 1 1 0; text-align: end; white-space: normal }
  td[data-title]:not(.formula)::before { content: attr(data-title); display: block; font-size: 7.5pt; font-weight: normal; color: #5b6673 }
  .axis > :nth-child(even) { visibility: hidden }
}
)css";

}  // namespace gridsettle::loaders
