import type { ReactNode } from "react";
import { Dialog } from "../../controls/Dialog";
import "./help.css";

export interface Group {
  readonly heading: string;
  readonly rows: readonly (readonly [term: string, description: ReactNode])[];
}

/** A dialog of lists to look things up in. */
export function Sheet({ title, look, groups }: { title: string; look: string; groups: readonly Group[] }): ReactNode {
  return (
    <Dialog title={title} isWide>
      <div className={`sheet ${look}`} tabIndex={0} role="group" aria-label={title}>
        {groups
          .filter(({ rows }) => rows.length)
          .map(({ heading, rows }) => (
            <section key={heading}>
              <h3>{heading}</h3>
              <dl>
                {rows.map(([term, description], i) => (
                  <div key={i}>
                    <dt>{term}</dt>
                    <dd>{description}</dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
