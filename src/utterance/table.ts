export interface Row {
  cells: string[];
  line: number;
}

/** The rows of a tab-separated data file. Blank lines and lines that start with "# " are skipped. */
export function readRows(text: string): Row[] {
  const rows: Row[] = [];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (line.trim() === "" || line === "#" || line.startsWith("# ")) return;
    rows.push({ cells: line.split("\t").map((cell) => cell.trim()), line: index + 1 });
  });
  return rows;
}

/** A data file whose rows are a class's name, a tab, and members with spaces between. Rows of one name add up. */
export function readClasses(text: string): (name: string) => ReadonlySet<string> {
  const classes = new Map<string, Set<string>>();
  for (const { cells } of readRows(text)) {
    const members = classes.get(cells[0]) ?? new Set();
    for (const member of (cells[1] ?? "").split(" ")) if (member) members.add(member);
    classes.set(cells[0], members);
  }
  const none = new Set<string>();
  return (name) => classes.get(name) ?? none;
}
