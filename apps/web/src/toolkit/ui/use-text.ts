import { type ChangeEvent, useState } from "react";

export interface TextBinding {
  value: string;
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
}

/** State for one text field, ready to spread onto it. */
export function useText(initial = ""): TextBinding {
  const [value, setValue] = useState(initial);
  return { value, onChange: (event) => setValue(event.target.value) };
}
