import type { ReactNode } from "react";

export function Brand(): ReactNode {
  return (
    <>
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={22} height={22} />
      <span>Evolute</span>
    </>
  );
}
