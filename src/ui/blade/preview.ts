import { proxy } from "comlink";
import { useEffect, useRef, useState } from "react";
import type { Recipe } from "../../blade/generators";
import { messageOf } from "../../kernel/wording";
import { channelTo, type Channel } from "../../worker/channel";
import type { JobRunner } from "../../worker/job.worker";
import type { Preview, Refusal } from "../../worker/parts/blade/preview";

interface Answer {
  /** The recipe that was answered, as JSON. */
  readonly key: string;
  readonly refusal: Refusal | null;
  /** The last section that could be made. */
  readonly preview: Preview | null;
}

/** Follows a recipe in a worker of its own. While that is busy, only the newest recipe waits. */
export function usePreview(recipe: Recipe): Omit<Answer, "key"> & { readonly isCurrent: boolean } {
  const key = JSON.stringify(recipe);
  const [answer, setAnswer] = useState<Answer>({ key: "", refusal: null, preview: null });
  const channel = useRef<Channel<Parameters<JobRunner>, Preview | Refusal>>(null);
  const isBusy = useRef(false);

  useEffect(() => {
    const opened = channelTo<Parameters<JobRunner>, Preview | Refusal>(
      new Worker(new URL("../../worker/job.worker.ts", import.meta.url), { type: "module" }),
    );
    channel.current = opened;
    isBusy.current = false;
    return () => opened.close();
  }, []);

  useEffect(() => {
    if (isBusy.current || answer.key === key) return;
    isBusy.current = true;
    const asked = channel.current!;
    void asked
      .call(
        "previewSection",
        JSON.parse(key),
        proxy(() => {}),
      )
      .catch((error): Refusal => ({ parameter: "", message: messageOf(error) }))
      .then((result) => {
        if (asked !== channel.current) return;
        isBusy.current = false;
        setAnswer(({ preview }) =>
          "message" in result ? { key, refusal: result, preview } : { key, refusal: null, preview: result },
        );
      });
  }, [key, answer]);

  return { ...answer, isCurrent: answer.key === key };
}
