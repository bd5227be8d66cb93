/** A reason not to start, worded for the person who runs the server. Print the message and no stack. */
export class StartError extends Error {
  override readonly name = "StartError";
}
