import type { Comparison } from "../comparison.js";
import { agreementTables, lengtheningTables, overview, type Table } from "./tables.js";

export function tableText({ title, note, head, names, rows }: Table): string {
  const widths = head.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    cells
      .map((cell, column) => (column < names ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join("  ")
      .trimEnd();
  return `${[title, line(head), ...rows.map(line), note].filter(Boolean).join("\n")}\n`;
}

export function writeText(comparison: Comparison): string {
  const tables = [...agreementTables(comparison), ...lengtheningTables(comparison)];
  return [`${overview(comparison).join("\n")}\n`, ...tables.map(tableText)].join("\n");
}

export function writeJson(comparison: Comparison): string {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toFixed(4)) : value;
  return `${JSON.stringify(comparison, rounded)}\n`;
}
