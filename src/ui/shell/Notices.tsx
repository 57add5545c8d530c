import { X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, useNotices } from "../../store/notices";

export function Notices(): ReactNode {
  return (
    <div className="notices" aria-live="polite">
      {useNotices((state) => state.notices).map(({ id, kind, message, details, action }) => (
        <div key={id} className={`notice ${kind}`} role={kind === "error" ? "alert" : undefined}>
          <div>
            <p>{message}</p>
            {action && (
              <button
                className="button"
                onClick={() => {
                  dismiss(id);
                  action.run();
                }}
              >
                {action.label}
              </button>
            )}
            {details && details.length > 0 && (
              <ul tabIndex={0} aria-label="Details">
                {details.map((detail, i) => (
                  <li key={i}>{detail}</li>
                ))}
              </ul>
            )}
          </div>
          <button className="icon-button" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X size={15} />
          </button>
        </div>
      ))}
    </div>
  );
}
