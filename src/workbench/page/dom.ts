export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Kind;

/** Strings become text nodes, so that nothing a user wrote is ever read as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function enable(id: string, enabled: boolean): void {
  byId(id).ariaDisabled = String(!enabled);
}

export function onPress(id: string, action: () => void): void {
  const button = byId(id);
  button.onclick = () => {
    if (button.ariaDisabled !== "true") action();
  };
}

/** Says what went wrong with something that the user did, until the next analysis. */
export function complain(message: string): void {
  byId("failure").textContent = message;
}
