import { createContext, use } from "react";
import type { Loadable } from "../../toolkit/graphql/loaded.tsx";
import type { Conversation } from "./load-conversation.ts";

export interface DiscussionState {
  designId: string;
  revisionId: string;
  conversation: Loadable<Conversation>;
}

export const DiscussionContext = createContext<DiscussionState | null>(null);

export function useDiscussion(): DiscussionState {
  const discussion = use(DiscussionContext);
  if (!discussion) throw new Error("Comments need a <Discussion> around them.");
  return discussion;
}
