import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { lessonAddress } from "../shell/route";
import { useProgress } from "./figure/progress";
import { Thumbnail } from "./figure/Thumbnail";
import { GALLERY } from "./gallery/exhibits";
import type { Lesson } from "./lesson";
import { LESSONS } from "./pages";

const THUMBNAIL_WIDTH = 112;

function Card({ lesson: { name, title, summary, sections }, number }: { lesson: Lesson; number?: number }): ReactNode {
  const isSolved = useProgress(({ solved }) => sections.every(({ experiment }) => solved.has(experiment)));
  return (
    <li>
      <a className="lesson-card" href={lessonAddress(name)}>
        <Thumbnail experiment={sections[0].experiment} width={THUMBNAIL_WIDTH} />
        <span>
          <b>
            {number && `${number}. `}
            {title}
            {isSolved && <CircleCheck className="good" size={16} role="img" aria-label="Solved" />}
          </b>
          {summary}
        </span>
      </a>
    </li>
  );
}

export function Contents(): ReactNode {
  return (
    <nav aria-label="Lessons">
      <ul className="lesson-cards">
        {LESSONS.map((lesson, i) => (
          <Card key={lesson.name} lesson={lesson} number={i + 1} />
        ))}
        <Card lesson={GALLERY} />
      </ul>
    </nav>
  );
}
