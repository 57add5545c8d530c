/** The product's words, for tooltips and the glossary. Overlays and plots carry their own. */
export const TERMS = {
  Curvature: "κ, how fast the tangent turns for each unit of length along the curve. It is positive on a left turn.",
  Radius: "R = 1/|κ|, the radius of the osculating circle. It is infinite where the curve is straight.",
  "Arc length": "s, the distance along the curve from its first point.",
  "Osculating circle": "The circle that fits the curve best at one place: it has the same tangent and curvature.",
  Inflection: "A place where the curvature changes sign, so that the curve changes the way it turns.",
  Extremum:
    "A place where the curvature stops rising and falls, or the reverse: the tightest or flattest place nearby.",
  Corner: "A point where the tangent may jump, such as a sharp trailing edge.",
  "Singular point": "A corner, an inflection, an extremum of curvature or a jump of curvature.",
  Spiral: "A stretch of curve without an extremum: its curvature only rises or only falls.",
  "Fair curve": "The curve through the points with the fewest inflections, and then the fewest extrema.",
  "Forced by": "The points that prove a singular point unavoidable: every smooth curve through them has one there.",
  "Lower bound": "How many singular points the points force. A curve that has no more has the fewest possible.",
  Tolerance: "How far the curve may pass from a point. A little is often enough to remove the wiggles of rounding.",
} as const;

/** The side panel's tabs, by their labels. */
const PANEL_HELP = {
  Overlays: "What is drawn with the curve.",
  Points: "The coordinates of the points, to read and to type.",
  Singular: "Each corner, inflection and extremum of curvature, with the points that force it.",
  Method: "How the chosen method builds its curve, stage by stage.",
  Compare: "This curve against another method, and against reference points.",
  Fairing: "Removing needless singular points by letting the curve miss the points a little.",
  Section: "The dimensions of an airfoil or a blade, alone and in cascade.",
};

const BY_LABEL = new Map<string, string>(Object.entries({ ...TERMS, ...PANEL_HELP }));

/** What a tab or a column of this name is about, if it is one of the product's words. */
export const explain = (label: string): string | undefined => BY_LABEL.get(label);
