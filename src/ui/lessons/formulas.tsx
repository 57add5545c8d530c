import katex from "katex";
import type { ReactNode } from "react";

function Formula({ source, isDisplayed }: { source: string; isDisplayed: boolean }): ReactNode {
  // The source is always a literal of a lesson, never a user's text.
  const html = katex.renderToString(source, { displayMode: isDisplayed });
  return <span className={isDisplayed ? "formula" : undefined} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** TeX within a line of text, as in tex`\kappa`. */
export const tex = ({ raw }: TemplateStringsArray): ReactNode => <Formula source={raw[0]} isDisplayed={false} />;

/** TeX on a line of its own. Keep it narrow enough for a phone. */
export const displayed = ({ raw }: TemplateStringsArray): ReactNode => <Formula source={raw[0]} isDisplayed />;
