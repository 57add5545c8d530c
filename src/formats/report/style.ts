/** The report is one file that asks for no other, so its style is in it. */
export const STYLE = `
@page { margin: 16mm; }
body { max-width: 180mm; margin: 0 auto; color: #1b2029; background: #fff; font: 10pt/1.4 Inter, system-ui, sans-serif; }
@media screen { body { padding: 8mm; } }
h1, h2, h3 { margin: 0; overflow-wrap: anywhere; break-after: avoid; }
h1 { font-size: 17pt; }
h2 { margin-top: 12pt; font-size: 13pt; }
h3 { margin: 14pt 0 4pt; font-size: 11pt; }
section + section { break-before: page; }
p, ul { margin: 3pt 0; }
.quiet { color: #5a6372; }
table { width: 100%; border-collapse: collapse; font-size: 9pt; font-variant-numeric: tabular-nums; }
tr, svg { break-inside: avoid; }
th, td { padding: 2pt 6pt; border-bottom: 0.5pt solid #d3d8e0; font-weight: 400; text-align: left; }
thead th { border-color: #1b2029; font-weight: 600; }
.number { text-align: right; white-space: nowrap; }
svg { display: block; width: 100%; margin-top: 6pt; overflow: visible; font-size: 10px; }
svg text { fill: #3c4452; stroke: #fff; stroke-width: 3; stroke-linejoin: round; paint-order: stroke; }
svg path { fill: none; stroke-linejoin: round; }
svg .curve { stroke: #14181f; stroke-width: 1.25; }
svg .dots { stroke: #1f5fd1; stroke-width: 2.5; stroke-linecap: round; }
svg .axis { stroke: #5a6372; stroke-width: 0.75; }
svg .grid { stroke: #e1e5eb; stroke-width: 0.75; }
svg .mark { fill: #cc3311; }
`;
