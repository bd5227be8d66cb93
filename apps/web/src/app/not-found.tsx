import type { ReactElement } from "react";
import { NotFoundState } from "../toolkit/ui/states.tsx";

export default function NotFound(): ReactElement {
  return (
    <main>
      <NotFoundState thing="page" />
    </main>
  );
}
