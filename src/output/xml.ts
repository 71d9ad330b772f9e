const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Markup characters, and those that XML either forbids or would not keep on one line. */
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Makes any text safe as XML or HTML content, or as an attribute's value in double quotes. */
export function escapeXml(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? " ");
}

/** Those whose value is undefined are left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function nameAndAttributes(name: string, attributes: Attributes): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeXml(value)}"`;
  }
  return tag;
}

export function openTag(name: string, attributes: Attributes = {}): string {
  return `<${nameAndAttributes(name, attributes)}>`;
}

/** An element around `content`, which is markup already. Without content it closes itself. */
export function element(name: string, attributes: Attributes = {}, content?: string): string {
  const tag = nameAndAttributes(name, attributes);
  return content === undefined ? `<${tag}/>` : `<${tag}>${content}</${name}>`;
}
