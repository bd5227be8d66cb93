import { createContext, use } from "react";

export interface Viewer {
  id: string;
  name: string;
  email: string;
}

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error("useViewer needs a page inside <SignedIn>.");
  return viewer;
}
