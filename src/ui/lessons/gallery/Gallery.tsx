import type { ReactNode } from "react";
import { create } from "zustand";
import { Thumbnail } from "../figure/Thumbnail";
import { SectionView } from "../Page";
import { GALLERY } from "./exhibits";
import "./gallery.css";

const THUMBNAIL_WIDTH = 72;

/** Kept outside the page, so that it outlasts a visit to the editor. */
const useChoice = create<{ readonly index: number }>(() => ({ index: 0 }));

export function Gallery(): ReactNode {
  const { index } = useChoice();
  const section = GALLERY.sections[index];
  return (
    <>
      <div className="gallery-choice" role="group" aria-label="Curves">
        {GALLERY.sections.map(({ heading, experiment }, i) => (
          <button
            key={heading}
            type="button"
            aria-pressed={i === index}
            onClick={() => useChoice.setState({ index: i })}
          >
            <Thumbnail experiment={experiment} width={THUMBNAIL_WIDTH} />
            {heading}
          </button>
        ))}
      </div>
      <SectionView key={index} title={section.heading ?? GALLERY.title} section={section} />
    </>
  );
}
