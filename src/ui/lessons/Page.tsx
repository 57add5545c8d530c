import { useEffect, useRef, type ReactNode } from "react";
import { Boundary } from "../controls/Boundary";
import { Figure } from "./figure/Figure";
import type { Section } from "./lesson";

/** A page's heading. It names the browser's tab and takes the focus, as it would if the page had been loaded. */
export function Title({ above, children }: { above?: string; children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const before = document.title;
    document.title = `${children} – Evolute`;
    heading.current!.focus({ preventScroll: true });
    return () => {
      document.title = before;
      scrollTo(0, 0);
    };
  }, [children]);
  return (
    <hgroup>
      {above && <p>{above}</p>}
      <h1 ref={heading} tabIndex={-1}>
        {children}
      </h1>
    </hgroup>
  );
}

/** Text, task and figure: side by side on a wide screen, and in reading order on a narrow one. */
export function SectionView({ title, section }: { title: string; section: Section }): ReactNode {
  const { heading, before, experiment, after } = section;
  return (
    <section className="lesson-section">
      <div className="prose">
        {heading && <h2>{heading}</h2>}
        {before}
      </div>
      <Boundary name="The figure">
        <Figure title={title} experiment={experiment} />
      </Boundary>
      <div className="prose">{after}</div>
    </section>
  );
}
