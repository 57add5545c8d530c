import "katex/dist/katex.min.css";
import { useEffect, type ReactNode } from "react";
import { useEditor } from "../../store/editor";
import { PRESENT } from "../commands/presenting";
import { CommandButton } from "../controls/buttons";
import { Brand } from "../shell/Brand";
import { EDITOR_ADDRESS, goToAddress, LEARN_ADDRESS, lessonAddress } from "../shell/route";
import { Contents } from "./Contents";
import { GALLERY } from "./gallery/exhibits";
import { Gallery } from "./gallery/Gallery";
import type { Lesson } from "./lesson";
import "./lessons.css";
import { SectionView, Title } from "./Page";
import { LESSONS } from "./pages";

const IN_ORDER: readonly Lesson[] = [...LESSONS, GALLERY];
const LONGEST_NAME_SHOWN = 40;

function Neighbour({ lesson, rel }: { lesson: Lesson | undefined; rel: "prev" | "next" }): ReactNode {
  return (
    lesson && (
      <a rel={rel} href={lessonAddress(lesson.name)}>
        <span>{rel === "prev" ? "Previous" : "Next"}</span>
        {lesson.title}
      </a>
    )
  );
}

function LessonPage({ index }: { index: number }): ReactNode {
  const lesson = IN_ORDER[index];
  const { title, sections } = lesson;
  return (
    <>
      <Title above={lesson === GALLERY ? undefined : `Lesson ${index + 1} of ${LESSONS.length}`}>{title}</Title>
      {lesson === GALLERY ? (
        <Gallery />
      ) : (
        sections.map((section, i) => <SectionView key={i} title={title} section={section} />)
      )}
      <nav className="lesson-neighbours" aria-label="More lessons">
        <Neighbour lesson={IN_ORDER[index - 1]} rel="prev" />
        <Neighbour lesson={IN_ORDER[index + 1]} rel="next" />
      </nav>
    </>
  );
}

function ListPage({ unknownName }: { unknownName: string }): ReactNode {
  const shown = unknownName.length > LONGEST_NAME_SHOWN ? `${unknownName.slice(0, LONGEST_NAME_SHOWN)}…` : unknownName;
  return (
    <>
      <Title>{unknownName ? "No such lesson" : "Learn about curves"}</Title>
      <p className="lesson-lead">
        {unknownName
          ? `There is no lesson called “${shown}”. Its address may be mistyped. These are the lessons that there are:`
          : "Short lessons on the shape of plane curves. Each has a figure to drag, drawn by the same code as the editor, and a small task. Your drawing waits in the editor as you left it."}
      </p>
      <Contents />
    </>
  );
}

/** The pages under `#/learn`. An empty `name` asks for their list. */
export default function Learn({ name }: { name: string }): ReactNode {
  // A file that is dropped or pasted here opens in the editor, and should be seen to.
  useEffect(
    () => useEditor.subscribe((now, before) => now.past.length > before.past.length && goToAddress(EDITOR_ADDRESS)),
    [],
  );
  const index = IN_ORDER.findIndex((lesson) => lesson.name === name.toLowerCase());
  return (
    <div className="learn">
      <header className="topbar">
        <span className="brand">
          <Brand />
        </span>
        <a className="menu-name" href={LEARN_ADDRESS} aria-current={name ? undefined : "page"}>
          All lessons
        </a>
        <div className="topbar-middle" />
        <CommandButton command={{ ...PRESENT, keys: undefined }} />
        <a className="button" href={EDITOR_ADDRESS}>
          Back to the editor
        </a>
      </header>
      <main key={name}>{index < 0 ? <ListPage unknownName={name} /> : <LessonPage index={index} />}</main>
    </div>
  );
}
